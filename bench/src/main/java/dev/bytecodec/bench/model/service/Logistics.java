package dev.bytecodec.bench.model.service;

import com.dslplatform.json.CompiledJson;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;

/** Ten types of message about deliveries. */
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Logistics {
  private Logistics() {}

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Position {
    public double latitude, longitude;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Parcel {
    public String barcode;
    public int grams, lengthMm, widthMm, heightMm;
    public boolean fragile;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Shipment {
    public String trackingCode, carrier;
    public Accounts.Address sender, recipient;
    public List<Parcel> parcels;
    public long shippedAt;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Scan {
    public String barcode, facility;
    public long scannedAt;
    public Position position;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Vehicle {
    public String plate, make;
    public int capacityKg, odometerKm;
    public boolean electric;
    public double charge;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Driver {
    public int id;
    public String fullName, phone;
    public double rating;
    public boolean onDuty;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Route {
    public long routeId;
    public List<Position> waypoints;
    public int metres, seconds;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Slot {
    public long fromAt, untilAt;
    public int free;
    public double feePrice;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Depot {
    public String code;
    public Accounts.Address address;
    public Position position;
    public int docks;
    public List<String> services;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Forecast {
    public String station;
    public long validAt;
    public double temperature, windSpeed;
    public int humidity, pressure;
    public String summaryText;
  }
}
