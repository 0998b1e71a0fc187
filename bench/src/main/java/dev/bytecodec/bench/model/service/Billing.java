package dev.bytecodec.bench.model.service;

import com.dslplatform.json.CompiledJson;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;

/** Ten types of message about payments. */
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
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
  @JsonTypeSetting(enableJIT = true)
  public static final class Money {
    public long minorUnits;
    public String currency;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Card {
    public String brand, lastFour;
    public int expiryMonth, expiryYear;
    public String holderName;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Payment {
    public String paymentUuid;
    public Money amount;
    public Card card;
    public State state;
    public long createdAt;
    public boolean captured;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Refund {
    public String refundUuid, paymentUuid;
    public Money amount;
    public String reasonText;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class InvoiceLine {
    public String description;
    public int units;
    public double unitPrice, taxRate;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Invoice {
    public String number;
    public long issuedAt, dueAt;
    public Accounts.Address billTo;
    public List<InvoiceLine> lines;
    public double netPrice, grossPrice;
    public boolean paid;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Subscription {
    public long id, accountId;
    public String plan;
    public int seats;
    public State state;
    public long renewsAt;
    public boolean trial;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Coupon {
    public String code;
    public int percentOff, redemptions;
    public long validUntilAt;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Quote {
    public String symbol;
    public double bidPrice, askPrice;
    public int bidSize, askSize;
    public long quotedAt;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class LedgerEntry {
    public long entryId;
    public String debitAccount, creditAccount;
    public Money amount;
    public long bookedAt;
    public String memoText;
  }
}
