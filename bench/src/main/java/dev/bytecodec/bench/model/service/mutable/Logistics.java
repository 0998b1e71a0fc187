package dev.bytecodec.bench.model.service.mutable;

import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;

/** {@link dev.bytecodec.bench.model.service.Logistics} as mutable classes. */
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Logistics {
  private Logistics() {}

  @JsonTypeSetting(enableJIT = true)
  public static final class Position {
    public double latitude, longitude;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Parcel {
    public String barcode;
    public int grams, lengthMm, widthMm, heightMm;
    public boolean fragile;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Shipment {
    public String trackingCode, carrier;
    public Accounts.Address sender, recipient;
    public List<Parcel> parcels;
    public long shippedAt;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Scan {
    public String barcode, facility;
    public long scannedAt;
    public Position position;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Vehicle {
    public String plate, make;
    public int capacityKg, odometerKm;
    public boolean electric;
    public double charge;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Driver {
    public int id;
    public String fullName, phone;
    public double rating;
    public boolean onDuty;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Route {
    public long routeId;
    public List<Position> waypoints;
    public int metres, seconds;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Slot {
    public long fromAt, untilAt;
    public int free;
    public double feePrice;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Depot {
    public String code;
    public Accounts.Address address;
    public Position position;
    public int docks;
    public List<String> services;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Forecast {
    public String station;
    public long validAt;
    public double temperature, windSpeed;
    public int humidity, pressure;
    public String summaryText;
  }
}
