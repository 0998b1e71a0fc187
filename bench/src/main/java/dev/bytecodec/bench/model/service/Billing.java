package dev.bytecodec.bench.model.service;

import com.dslplatform.json.CompiledJson;
import java.util.List;

/** Ten types of message about payments. */
public final class Billing {
  private Billing() {}

  @CompiledJson
  public enum State {
    PENDING,
    ACTIVE,
    SETTLED,
    FAILED
  }

  @CompiledJson
  public record Money(long minorUnits, String currency) {}

  @CompiledJson
  public record Card(
      String brand, String lastFour, int expiryMonth, int expiryYear, String holderName) {}

  @CompiledJson
  public record Payment(
      String paymentUuid, Money amount, Card card, State state, long createdAt, boolean captured) {}

  @CompiledJson
  public record Refund(String refundUuid, String paymentUuid, Money amount, String reasonText) {}

  @CompiledJson
  public record InvoiceLine(String description, int units, double unitPrice, double taxRate) {}

  @CompiledJson
  public record Invoice(
      String number,
      long billedAt,
      long dueAt,
      Accounts.Address billTo,
      List<InvoiceLine> lines,
      double netPrice,
      double grossPrice,
      boolean paid) {}

  @CompiledJson
  public record Subscription(
      long id, long accountId, String plan, int seats, State state, long renewsAt, boolean trial) {}

  @CompiledJson
  public record Coupon(String code, int percentOff, int redemptions, long validUntilAt) {}

  @CompiledJson
  public record Quote(
      String symbol, double bidPrice, double askPrice, int bidSize, int askSize, long quotedAt) {}

  @CompiledJson
  public record LedgerEntry(
      long entryId,
      String debitAccount,
      String creditAccount,
      Money amount,
      long bookedAt,
      String memoText) {}
}
