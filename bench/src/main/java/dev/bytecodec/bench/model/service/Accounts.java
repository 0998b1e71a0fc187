package dev.bytecodec.bench.model.service;

import com.dslplatform.json.CompiledJson;
import java.util.List;
import java.util.Map;

/** Ten types of message about sign-in and user accounts. */
@SuppressWarnings("ArrayRecordComponent") // They are compared field by field, not with equals.
public final class Accounts {
  private Accounts() {}

  @CompiledJson
  public record Address(String street, String city, String postcode, String country) {}

  @CompiledJson
  public record Profile(
      long id,
      String username,
      String displayName,
      String email,
      String bio,
      String avatarUrl,
      boolean verified,
      int followers,
      int following,
      long joinedAt,
      List<String> languages) {}

  @CompiledJson
  public record Login(String username, String password, boolean rememberMe) {}

  @CompiledJson
  public record Token(
      String accessToken,
      String tokenType,
      int expiresIn,
      String refreshToken,
      List<String> scopes) {}

  @CompiledJson
  public record Session(
      String sessionUuid,
      long userId,
      String userAgent,
      long startedAt,
      long lastSeenAt,
      boolean secure) {}

  @CompiledJson
  public record Role(int id, String name, String description, List<String> permissions) {}

  @CompiledJson
  public record Team(long id, String slug, List<Role> roles, long[] memberIds, boolean archived) {}

  @CompiledJson
  public record Preferences(
      String locale,
      String timeZone,
      String theme,
      boolean newsletter,
      boolean pushEnabled,
      int pageSize) {}

  @CompiledJson
  public record Invitation(
      String inviteUuid, String email, long invitedBy, long expiresAt, String message) {}

  @CompiledJson
  public record AuditEntry(
      long sequence,
      long occurredAt,
      String actor,
      String action,
      String resourceUrl,
      boolean allowed,
      Map<String, String> details) {}
}
