package dev.bytecodec.bench.model.service;

import com.dslplatform.json.CompiledJson;
import java.util.List;

/** Ten types of message about deliveries. */
public final class Logistics {
  private Logistics() {}

  @CompiledJson
  public record Position(double latitude, double longitude) {}

  @CompiledJson
  public record Parcel(
      String barcode, int grams, int lengthMm, int widthMm, int heightMm, boolean fragile) {}

  @CompiledJson
  public record Shipment(
      String trackingCode,
      String carrier,
      Accounts.Address sender,
      Accounts.Address recipient,
      List<Parcel> parcels,
      long shippedAt) {}

  @CompiledJson
  public record Scan(String barcode, String facility, long scannedAt, Position position) {}

  @CompiledJson
  public record Vehicle(
      String plate, String make, int capacityKg, int odometerKm, boolean electric, double charge) {}

  @CompiledJson
  public record Driver(int id, String fullName, String phone, double rating, boolean onDuty) {}

  @CompiledJson
  public record Route(long routeId, List<Position> waypoints, int metres, int seconds) {}

  @CompiledJson
  public record Slot(long fromAt, long untilAt, int free, double feePrice) {}

  @CompiledJson
  public record Depot(
      String code, Accounts.Address address, Position position, int docks, List<String> services) {}

  @CompiledJson
  public record Forecast(
      String station,
      long validAt,
      double temperature,
      double windSpeed,
      int humidity,
      int pressure,
      String summaryText) {}
}
