package org.strobe.learn;

import java.util.LinkedHashMap;
import java.util.Map;

/** Systems of the kinds that engineers have, by name. */
final class Systems {
  private Systems() {}

  /**
   * Those that answer each word in one way. Their greatest threshold lies about so many steps deep.
   */
  static Map<String, Machine> programs(long deep) {
    Map<String, Machine> all = new LinkedHashMap<>();
    addPlainPrograms(all, deep);
    addArithmeticPrograms(all, deep);
    addStatefulPrograms(all, deep);
    return all;
  }

  private static void addPlainPrograms(Map<String, Machine> all, long deep) {
    all.put(
        "semaphore",
        new Machine()
            .step(0, "acquire", 0, 0, deep - 1, 1)
            .step(0, "release", 0, -1)
            .set(0, "drain", 0, 0, -1, 0));
    all.put(
        "odd bound",
        new Machine()
            .step(0, "put", 0, 1)
            .step(0, "get", 0, -1)
            .step(0, "shed", 0, deep * 7 / 9 + 2, -1, -1)
            .step(0, "peek", 0, 0, deep / 3 + 1, 0));
    all.put(
        "ring",
        new Machine()
            .add(0, "next", 0, 0, -1, "(x + 1) % " + deep, x -> (x + 1) % deep)
            .add(0, "back", 0, 0, -1, "(x - 1) % " + deep, x -> Math.floorMod(x - 1, deep)));
    all.put(
        "segments",
        new Machine()
            .step(0, "syn", 1, 1)
            .add(
                1,
                "data",
                1,
                0,
                -1,
                "(x + 1460) % " + (4 * deep + 4),
                x -> (x + 1460) % (4 * deep + 4))
            .step(1, "ack", 1, 0)
            .set(1, "rst", 0, 0, -1, 0));
    all.put(
        "back-off",
        new Machine()
            .set(0, "fail", 1, 0, -1, 100)
            .add(1, "fail", 1, 0, -1, "min(2 * x, 30000)", x -> Math.min(2 * x, 30_000))
            .set(1, "ok", 0, 0, -1, 0)
            .step(0, "ok", 0, 0));
  }

  private static void addArithmeticPrograms(Map<String, Machine> all, long deep) {
    all.put(
        "halving",
        new Machine()
            .step(0, "ack", 0, 0, deep / 10, 1)
            .add(0, "loss", 0, 0, -1, "x / 2", x -> x / 2));
    all.put(
        "pages",
        new Machine()
            .step(0, "byte", 0, 1)
            .add(0, "align", 0, 0, -1, "x + 63 - (x + 63) % 64", x -> (x + 63) / 64 * 64));
    for (long period : new long[] {977, 4096}) {
      all.put(
          "period " + period,
          new Machine()
              .step(0, "tick", 0, 1)
              .add(
                  0,
                  "fire",
                  0,
                  "x' = x and x % " + period + " = 0",
                  x -> x % period == 0,
                  (x, random) -> x));
    }
    all.put(
        "late period",
        new Machine()
            .step(0, "tick", 0, 1)
            .add(
                0, "fire", 0, "x' = x and x % 1000 = 999", x -> x % 1000 == 999, (x, random) -> x));
    all.put(
        "flag at the bound",
        new Machine()
            .step(0, "up", 0, 0, deep / 20, 1)
            .step(0, "arm", 1, 0)
            .step(0, "down", 0, -1)
            .step(1, "up", 1, 0, deep / 20, 1)
            .set(1, "up", 0, deep / 20 + 1, -1, 0)
            .step(1, "arm", 1, 0)
            .step(1, "down", 1, -1));
  }

  private static void addStatefulPrograms(Map<String, Machine> all, long deep) {
    all.put(
        "rekey",
        new Machine()
            .set(0, "hello", 1, 0, -1, 0)
            .step(1, "send", 1, 0, deep - 10, 1)
            .step(1, "rekey", 2, deep * 7 / 9, -1, 0)
            .set(2, "done", 1, 0, -1, 0)
            .step(2, "send", 2, 0, deep - 10, 1));
    all.put(
        "three strikes",
        new Machine()
            .step(0, "ok", 0, 1)
            .step(1, "ok", 0, 1)
            .step(2, "ok", 0, 1)
            .step(0, "bad", 1, 0)
            .step(1, "bad", 2, 0)
            .step(2, "bad", 3, 0)
            .set(3, "unlock", 0, 0, -1, 0)
            .unfinished(3));
    all.put(
        "tide",
        new Machine()
            .step(0, "tick", 0, 0, deep / 2 - 1, 1)
            .step(0, "tick", 1, deep / 2, -1, -1)
            .step(1, "tick", 1, 2, -1, -1)
            .step(1, "tick", 0, 1, 1, -1)
            .step(0, "read", 0, 0)
            .step(1, "read", 1, 0));
    all.put(
        "watermarks",
        new Machine()
            .step(0, "write", 0, 0, 8 * deep - 65, 64)
            .step(0, "write", 1, 8 * deep - 64, -1, 64)
            .step(0, "read", 0, -16)
            .step(1, "read", 1, 2 * deep + 1, -1, -16)
            .step(1, "read", 0, 0, 2 * deep, -16));
    all.put(
        "bytes", new Machine().step(0, "fill", 0, 0, 100 * deep + 36, 1460).step(0, "take", 0, -1));
    all.put(
        "drain",
        new Machine()
            .step(0, "add", 0, 1)
            .step(0, "close", 1, 0)
            .step(1, "take", 1, 2, -1, -1)
            .step(1, "take", 2, 1, 1, -1)
            .step(1, "free", 3, 0, 0, 0)
            .step(2, "free", 3, 0)
            .unfinished(0)
            .unfinished(1)
            .unfinished(2));
    all.put(
        "overflow",
        new Machine()
            .step(0, "inc", 0, 0, deep * 2 / 3, 1)
            .step(0, "inc", 1, deep * 2 / 3 + 1, -1, 0)
            .step(0, "dec", 0, -1)
            .step(1, "inc", 1, 0)
            .step(1, "dec", 1, 0)
            .set(1, "reset", 0, 0, -1, 0));
    all.put(
        "countdown",
        new Machine()
            .set(0, "arm", 1, 0, -1, deep * 9 / 10)
            .step(1, "tick", 1, -1)
            .step(1, "fire", 0, 0, 0, 0)
            .step(1, "warn", 1, 0, 60, 0));
  }

  /** Those that write logs. Their values may be drawn. */
  static Map<String, Machine> loggers() {
    Map<String, Machine> all = new LinkedHashMap<>();
    addCountingLoggers(all);
    addDrawingLoggers(all);
    addStatefulLoggers(all);
    addMixedLoggers(all);
    return all;
  }

  private static void addCountingLoggers(Map<String, Machine> all) {
    all.put(
        "lock",
        new Machine()
            .step(0, "lock", 1, 0)
            .step(1, "unlock", 0, 0)
            .step(0, "ping", 0, 0)
            .step(1, "ping", 1, 0)
            .step(1, "write", 1, 1));
    all.put(
        "refcount",
        new Machine()
            .set(0, "new", 1, 0, -1, 1)
            .step(1, "retain", 1, 1)
            .step(1, "release", 1, 2, -1, -1)
            .step(1, "release", 2, 1, 1, -1)
            .step(2, "free", 0, 0));
    all.put(
        "retries",
        new Machine()
            .set(0, "call", 1, 0, -1, 0)
            .step(1, "retry", 1, 0, 4, 1)
            .step(1, "fail", 0, 5, 5, 0)
            .step(1, "ok", 0, 0));
    all.put(
        "ring",
        new Machine()
            .add(0, "push", 0, 0, -1, "(x + 1) % 12", x -> (x + 1) % 12)
            .step(0, "peek", 0, 0));
    all.put(
        "back-off",
        new Machine()
            .set(0, "fail", 1, 0, -1, 100)
            .add(1, "fail", 1, 0, -1, "min(2 * x, 30000)", x -> Math.min(2 * x, 30_000))
            .set(1, "ok", 0, 0, -1, 0)
            .step(0, "ok", 0, 0));
    all.put(
        "bucket",
        new Machine()
            .add(0, "refill", 0, 0, -1, "min(x + 5, 32)", x -> Math.min(x + 5, 32))
            .add(
                0,
                "spend",
                0,
                "x - 3 <= x' < x",
                x -> true,
                (x, random) -> x - 1 - random.nextInt(3)));
  }

  private static void addDrawingLoggers(Map<String, Machine> all) {
    all.put(
        "heartbeat",
        new Machine()
            .add(0, "boot", 1, "true", x -> true, (x, random) -> random.nextInt(1_000_000_000))
            .add(
                1,
                "beat",
                1,
                "990 <= x' - x <= 1010",
                x -> true,
                (x, random) -> x + 990 + random.nextInt(21)));
    all.put(
        "clock",
        new Machine()
            .add(
                0,
                "request",
                1,
                "x' >= x",
                x -> true,
                (x, random) -> x + (long) (-500 * Math.log(random.nextDouble())))
            .add(
                1,
                "reply",
                0,
                "x < x' <= x + 200",
                x -> true,
                (x, random) -> x + 1 + random.nextInt(200)));
    all.put(
        "bytes",
        new Machine()
            .add(0, "syn", 1, "x' < 2^20", x -> true, (x, random) -> random.nextInt(1 << 20))
            .add(
                1,
                "data",
                1,
                "0 < (x' - x) % 2^20 <= 1460 and x' < 2^20",
                x -> true,
                (x, random) -> (x + 1 + random.nextInt(1460)) % (1 << 20))
            .step(1, "ack", 1, 0));
    all.put(
        "skip zero",
        new Machine()
            .add(0, "id", 1, "0 < x' < 256", x -> true, (x, random) -> 1 + random.nextInt(255))
            .step(1, "id", 1, 0, 254, 1)
            .set(1, "id", 1, 255, 255, 1));
    all.put(
        "resync",
        new Machine()
            .step(0, "data", 0, 1)
            .step(0, "resync", 1, 0)
            .add(1, "data", 0, "true", x -> true, (x, random) -> random.nextInt(100_000)));
  }

  private static void addStatefulLoggers(Map<String, Machine> all) {
    all.put(
        "batches",
        new Machine()
            .step(0, "add", 0, 1)
            .add(0, "seal", 0, "x' = x and x % 4 = 0", x -> x % 4 == 0, (x, random) -> x));
    all.put(
        "watermarks",
        new Machine()
            .step(0, "write", 0, 0, 8, 1)
            .step(0, "write", 1, 9, 9, 1)
            .step(0, "read", 0, -1)
            .step(1, "read", 1, 5, -1, -1)
            .step(1, "read", 0, 4, 4, -1));
    all.put(
        "handshake",
        new Machine()
            .set(0, "syn", 1, 0, -1, 0)
            .step(1, "syn", 1, 0)
            .step(1, "ack", 2, 1)
            .step(2, "data", 2, 1)
            .step(2, "ack", 2, 0)
            .step(2, "fin", 3, 1)
            .step(3, "ack", 4, 0)
            .step(4, "fin", 5, 0)
            .step(5, "ack", 0, 0));
    all.put(
        "three strikes",
        new Machine()
            .step(0, "ok", 0, 1)
            .step(1, "ok", 0, 1)
            .step(2, "ok", 0, 1)
            .step(0, "bad", 1, 0)
            .step(1, "bad", 2, 0)
            .step(2, "bad", 3, 0)
            .set(3, "unlock", 0, 0, -1, 0));
    all.put(
        "congestion",
        new Machine()
            .set(0, "open", 1, 0, -1, 10)
            .step(1, "ack", 1, 1)
            .add(1, "loss", 1, 2, -1, "x / 2", x -> x / 2));
    all.put(
        "depth",
        new Machine().step(0, "open", 0, 1).step(0, "close", 0, -1).step(0, "text", 0, 1, -1, 0));
  }

  private static void addMixedLoggers(Map<String, Machine> all) {
    all.put(
        "sensor",
        new Machine()
            .set(0, "on", 1, 0, -1, 50_000)
            .add(
                1,
                "read",
                1,
                "abs(x' - x) <= 500",
                x -> true,
                (x, random) -> x + Math.round(30 * random.nextGaussian())));
    all.put(
        "sizes",
        new Machine()
            .add(
                0,
                "send",
                0,
                "x' - x in {64, 512, 1500}",
                x -> true,
                (x, random) -> x + new int[] {64, 512, 1500}[random.nextInt(3)])
            .set(0, "flush", 0, 4096, -1, 0));
    all.put(
        "capped window",
        new Machine()
            .add(
                0,
                "grow",
                0,
                "x < x' <= x + 100 and x' <= 1000",
                x -> x < 1000,
                (x, random) -> x + 1 + random.nextInt((int) Math.min(100, 1000 - x)))
            .add(0, "shrink", 0, "x' < x", x -> x > 0, (x, random) -> random.nextLong(x)));
    all.put(
        "two flags",
        new Machine()
            .step(0, "a", 1, 0)
            .step(1, "na", 0, 0)
            .step(2, "a", 3, 0)
            .step(3, "na", 2, 0)
            .step(0, "b", 2, 0)
            .step(1, "b", 3, 0)
            .step(2, "nb", 0, 0)
            .step(3, "nb", 1, 0)
            .step(3, "go", 3, 1));
    all.put(
        "orders",
        new Machine()
            .add(
                0,
                "req",
                1,
                "x' >= 1",
                x -> true,
                (x, random) -> 1 + (long) (-6 * Math.log(random.nextDouble())))
            .step(1, "prod", 1, 2, -1, -1)
            .step(1, "prod", 0, 1, 1, -1)
            .unfinished(1));
  }
}
