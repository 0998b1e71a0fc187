package dev.bytecodec.bench.model.service.mutable;

import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;
import java.util.Map;

/** {@link dev.bytecodec.bench.model.service.Accounts} as mutable classes. */
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Accounts {
  private Accounts() {}

  @JsonTypeSetting(enableJIT = true)
  public static final class Address {
    public String street, city, postcode, country;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Profile {
    public long id;
    public String username, displayName, email, bio, avatarUrl;
    public boolean verified;
    public int followers, following;
    public long joinedAt;
    public List<String> languages;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Login {
    public String username, password;
    public boolean rememberMe;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Token {
    public String accessToken, tokenType;
    public int expiresIn;
    public String refreshToken;
    public List<String> scopes;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Session {
    public String sessionUuid;
    public long userId;
    public String userAgent;
    public long startedAt, lastSeenAt;
    public boolean secure;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Role {
    public int id;
    public String name, description;
    public List<String> permissions;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Team {
    public long id;
    public String slug;
    public List<Role> roles;
    public long[] memberIds;
    public boolean archived;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Preferences {
    public String locale, timeZone, theme;
    public boolean newsletter, pushEnabled;
    public int pageSize;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Invitation {
    public String inviteUuid, email;
    public long invitedBy, expiresAt;
    public String message;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class AuditEntry {
    public long sequence, occurredAt;
    public String actor, action, resourceUrl;
    public boolean allowed;
    public Map<String, String> details;
  }
}
