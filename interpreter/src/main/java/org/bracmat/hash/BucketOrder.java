package org.bracmat.hash;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.text.FoldingReader;
import org.jspecify.annotations.Nullable;

/**
 * The order in which the original keeps the groups of a table, which programs see through {@code
 * forall}. Its hash is too poor to find keys with, so changes are only noted, and replayed when
 * somebody asks. A removal does not move the other groups, and needs no note.
 */
final class BucketOrder {
  /** Past these, the notes are cleared out, so that they stay in proportion to the table. */
  private static final int MOST_NOTED_REBUILDS = 64;

  private static final int FEW_NOTES = 64;

  private final boolean foldsCase;

  /** Since the last replay: each {@link Group} that was added, and the new size of each rebuild. */
  private final List<Object> notes = new ArrayList<>();

  private int notedRebuilds;
  private int notedButRemoved;
  private @Nullable Bucket[] buckets = {};

  BucketOrder(int size, boolean foldsCase) {
    this.foldsCase = foldsCase;
    rebuilt(size);
  }

  void added(Group group) {
    notes.add(group);
  }

  void rebuilt(int size) {
    notes.add(size);
    if (++notedRebuilds > MOST_NOTED_REBUILDS) {
      replay();
    }
  }

  void removed(Group group) {
    if (group.bucket >= 0) {
      bucket(group.bucket).noteRemoval();
    } else if (++notedButRemoved > FEW_NOTES + notes.size() / 2) {
      notes.removeIf(note -> note instanceof Group noted && noted.isRemoved());
      notedButRemoved = 0;
    }
  }

  /** The group at a position in a bucket that exists, counted from the front. */
  @Nullable Group at(int index, int position) {
    replay();
    Bucket bucket = buckets[index];
    return bucket == null ? null : bucket.at(position);
  }

  /** All groups: the buckets from last to first, each from front to back. */
  List<Group> fromLastBucket() {
    replay();
    return placed();
  }

  private List<Group> placed() {
    var groups = new ArrayList<Group>();
    for (int index = buckets.length - 1; index >= 0; index--) {
      Bucket bucket = buckets[index];
      if (bucket != null) {
        bucket.copyTo(groups);
      }
    }
    return groups;
  }

  private void replay() {
    for (int i = 0; i < notes.size(); i++) {
      if (notes.get(i) instanceof Group group) {
        place(group);
      } else {
        List<Group> groups = placed();
        buckets = new Bucket[(Integer) notes.get(i)];
        for (Group group : groups) {
          place(group);
        }
      }
    }
    notes.clear();
    notedRebuilds = 0;
    notedButRemoved = 0;
  }

  private void place(Group group) {
    if (!group.isRemoved()) {
      group.bucket = Integer.remainderUnsigned((int) hash(group.key), buckets.length);
      bucket(group.bucket).backToFront.add(group);
    }
  }

  private Bucket bucket(int index) {
    Bucket bucket = buckets[index];
    if (bucket == null) {
      bucket = new Bucket();
      buckets[index] = bucket;
    }
    return bucket;
  }

  private long hash(String key) {
    long hash = 0;
    if (foldsCase) {
      for (var characters = new FoldingReader(key, 0); characters.hasNext(); ) {
        hash = Long.rotateLeft(hash, 1) ^ characters.next();
      }
    } else {
      for (int i = 0; i < key.length(); i++) {
        hash = Long.rotateLeft(hash, 1) ^ (byte) key.charAt(i);
      }
    }
    return hash;
  }

  /** A bucket can be long, so removed groups are taken out many at a time. */
  private static final class Bucket {
    final List<Group> backToFront = new ArrayList<>(2);
    private int removed;

    void noteRemoval() {
      if (++removed > backToFront.size() / 2) {
        compact();
      }
    }

    @Nullable Group at(int position) {
      compact();
      int index = backToFront.size() - 1 - position;
      return index < 0 ? null : backToFront.get(index);
    }

    void copyTo(List<Group> groups) {
      compact();
      for (int i = backToFront.size() - 1; i >= 0; i--) {
        groups.add(backToFront.get(i));
      }
    }

    private void compact() {
      if (removed > 0) {
        backToFront.removeIf(Group::isRemoved);
        removed = 0;
      }
    }
  }
}
