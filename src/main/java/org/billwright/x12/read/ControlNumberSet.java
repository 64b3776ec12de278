package org.billwright.x12.read;

/** The ST02s of one group, packed into longs: 100,000 of them take 2 MB. */
final class ControlNumberSet {
    /** GE01 has six digits, so no group that X12 allows has more. */
    private static final int MAX_SIZE = 999_999;

    private static final int MAX_LENGTH = 9;
    private static final int BITS_PER_CHARACTER = 7;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] slots = new long[16];
    private int size;

    /** Returns false when the number has been seen. One that is no valid ST02 never has. */
    boolean add(String control) {
        long key = pack(control);
        if (key == 0) {
            return true;
        }
        int slot = find(key);
        if (slots[slot] == key) {
            return false;
        }
        if (size < MAX_SIZE) {
            slots[slot] = key;
            if (++size > slots.length / 2) {
                grow();
            }
        }
        return true;
    }

    private static long pack(String control) {
        long key = 0;
        for (int i = 0; i < control.length(); i++) {
            char c = control.charAt(i);
            if (i == MAX_LENGTH || (c >> BITS_PER_CHARACTER) != 0) {
                return 0;
            }
            key = (key << BITS_PER_CHARACTER) | c;
        }
        return key;
    }

    private int find(long key) {
        int mask = slots.length - 1;
        int slot = (int) ((key * GOLDEN_RATIO) >>> 40) & mask;
        while (slots[slot] != 0 && slots[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[old.length * 2];
        for (long key : old) {
            if (key != 0) {
                slots[find(key)] = key;
            }
        }
    }
}
