package org.loadfc.runtime.fleet;

/** All the bytes that go by one key, or if there are too many, just over {@link #MOST_BYTES}. */
@SuppressWarnings("ArrayRecordComponent")
public record Keyed(String key, byte[] bytes) {
  public static final int MOST_BYTES = 128 << 20;
}
