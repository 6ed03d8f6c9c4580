package org.rastergrade.proof;

import java.util.ArrayList;
import java.util.List;

/** The small subsets of a list. */
final class Subsets {
    private Subsets() {}

    /** The smaller first, beginning with the empty one. Each keeps the order of the list. */
    static <T> List<List<T>> of(List<T> items, int largest) {
        List<List<T>> subsets = new ArrayList<>(List.of(List.of()));
        List<Integer> firstUnused = new ArrayList<>(List.of(0));
        for (int grown = 0; grown < subsets.size() && subsets.get(grown).size() < largest; grown++) {
            for (int next = firstUnused.get(grown); next < items.size(); next++) {
                List<T> larger = new ArrayList<>(subsets.get(grown));
                larger.add(items.get(next));
                subsets.add(larger);
                firstUnused.add(next + 1);
            }
        }
        return subsets;
    }
}
