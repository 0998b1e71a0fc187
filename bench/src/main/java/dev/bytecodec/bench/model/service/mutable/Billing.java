package dev.bytecodec.bench.model.service.mutable;

import dev.bytecodec.bench.model.service.Billing.State;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;

/** {@link dev.bytecodec.bench.model.service.Billing} as mutable classes. */
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Billing {
  private Billing() {}

  @JsonTypeSetting(enableJIT = true)
  public static final class Money {
    public long minorUnits;
    public String currency;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Card {
    public String brand, lastFour;
    public int expiryMonth, expiryYear;
    public String holderName;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Payment {
    public String paymentUuid;
    public Money amount;
    public Card card;
    public State state;
    public long createdAt;
    public boolean captured;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Refund {
    public String refundUuid, paymentUuid;
    public Money amount;
    public String reasonText;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class InvoiceLine {
    public String description;
    public int units;
    public double unitPrice, taxRate;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Invoice {
    public String number;
    public long billedAt, dueAt;
    public Accounts.Address billTo;
    public List<InvoiceLine> lines;
    public double netPrice, grossPrice;
    public boolean paid;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Subscription {
    public long id, accountId;
    public String plan;
    public int seats;
    public State state;
    public long renewsAt;
    public boolean trial;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Coupon {
    public String code;
    public int percentOff, redemptions;
    public long validUntilAt;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Quote {
    public String symbol;
    public double bidPrice, askPrice;
    public int bidSize, askSize;
    public long quotedAt;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class LedgerEntry {
    public long entryId;
    public String debitAccount, creditAccount;
    public Money amount;
    public long bookedAt;
    public String memoText;
  }
}
