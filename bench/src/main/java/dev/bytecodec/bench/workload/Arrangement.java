package dev.bytecodec.bench.workload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** How a producer lays out the members of each object. None changes the value that is decoded. */
enum Arrangement {
  /** In the order of the model's fields. */
  DECLARED,
  /** In another order for each object. */
  SHUFFLED,
  /** In alphabetical order: steady, but not the model's. */
  SORTED,
  /** In declared order, each followed by a member that the model lacks. */
  HALF_UNKNOWN;

  /** Returns the members, each of which is a key with its value, as they are to be written. */
  List<String> apply(List<String> members, Random random) {
    List<String> laidOut = new ArrayList<>(members);
    switch (this) {
      case DECLARED -> {}
      case SHUFFLED -> Collections.shuffle(laidOut, random);
      case SORTED -> Collections.sort(laidOut);
      case HALF_UNKNOWN -> {
        for (int i = 0; i < members.size(); i++) {
          // Objects of one size get the same keys, as they would from a newer producer.
          laidOut.add(2 * i + 1, unknown((members.size() + i) % 9, random));
        }
      }
    }
    return laidOut;
  }

  private static String unknown(int which, Random random) {
    String token = Long.toString(random.nextLong() >>> (1 + random.nextInt(40)), 36);
    return switch (which) {
      case 0 -> "\"traceId\":\"" + token + Long.toHexString(random.nextLong()) + '"';
      case 1 -> "\"updatedAt\":" + (1_760_000_000_000L + random.nextInt(Integer.MAX_VALUE));
      case 2 -> "\"tags\":[\"" + token + (random.nextBoolean() ? "\",\"web\"]" : "\"]");
      case 3 -> "\"category\":\"" + token + '"';
      case 4 -> "\"discount\":" + ShopMessages.amount(random.nextInt(5_000));
      case 5 -> "\"verified\":" + random.nextBoolean();
      case 6 -> "\"note\":" + (random.nextInt(4) == 0 ? "\"Leave at door " + token + '"' : "null");
      case 7 -> "\"revision\":" + random.nextInt(300);
      default -> "\"origin\":{\"shop\":" + random.nextInt(90) + ",\"till\":\"" + token + "\"}";
    };
  }
}
