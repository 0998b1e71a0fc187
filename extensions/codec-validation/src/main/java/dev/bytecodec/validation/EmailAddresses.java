package dev.bytecodec.validation;

import java.net.IDN;
import java.util.regex.Pattern;

/** The syntax of an email address: that of RFC 5321, with the letters beyond ASCII of RFC 6531. */
final class EmailAddresses {
  private static final int MAX_LOCAL_LENGTH = 64;
  private static final int MAX_DOMAIN_LENGTH = 255;

  private static final String WORD =
      "(?:[\\w!#$%&'*+/=?^`{|}~\\P{ASCII}-]+|\"(?:[^\"\\\\\\p{Cntrl}]|\\\\[ -~])+\")";
  private static final Pattern LOCAL_PART = Pattern.compile(WORD + "(?:\\." + WORD + ")*");

  private static final String LABEL = "(?!-)[\\w-]+(?<!-)";
  private static final Pattern DOMAIN = Pattern.compile(LABEL + "(?:\\." + LABEL + ")*");

  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
  private static final String IP_V4 = OCTET + "(?:\\." + OCTET + "){3}";
  private static final Pattern IP_LITERAL =
      Pattern.compile(
          "\\[(?:"
              + IP_V4
              + "|IPv6:(?:\\p{XDigit}{0,4}:){2,8}(?:\\p{XDigit}{0,4}|"
              + IP_V4
              + "))]");

  private EmailAddresses() {}

  /** The lengths are checked first, which bounds the time and the stack that matching takes. */
  static boolean isWellFormed(String address) {
    int at = address.lastIndexOf('@');
    return at >= 0
        && at <= MAX_LOCAL_LENGTH
        && address.length() - at - 1 <= MAX_DOMAIN_LENGTH
        && LOCAL_PART.matcher(address.substring(0, at)).matches()
        && isDomain(address.substring(at + 1));
  }

  private static boolean isDomain(String domain) {
    if (domain.startsWith("[")) {
      return IP_LITERAL.matcher(domain).matches();
    }
    try {
      String ascii = IDN.toASCII(domain);
      return ascii.length() <= MAX_DOMAIN_LENGTH && DOMAIN.matcher(ascii).matches();
    } catch (IllegalArgumentException badLabel) {
      return false;
    }
  }
}
