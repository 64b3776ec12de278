package org.billwright.web.console.ui;

import java.util.List;
import java.util.stream.IntStream;
import org.billwright.web.request.Query;

/** One page of a long list. Its number counts from 1, and stands in the query parameter. */
public record Pager(ConsoleUrl here, String parameter, int number, int size, long total) {

    public static final int DEFAULT_SIZE = 50;

    /** The page that {@code ?page=} asks for, or the last if the list is not that long. */
    public static Pager of(PageRequest request, Query query, long total) {
        return of(request, query, DEFAULT_SIZE, total);
    }

    public static Pager of(PageRequest request, Query query, int size, long total) {
        return of(request.here(), "page", query.integer("page", 1, Integer.MAX_VALUE, 1), size, total);
    }

    public static Pager of(ConsoleUrl here, String parameter, int wanted, int size, long total) {
        return new Pager(here, parameter, Math.min(wanted, pages(total, size)), size, total);
    }

    /** The number of the page that has the item at this index, from 0. */
    public static int holding(int index, int size) {
        return index / size + 1;
    }

    public int offset() {
        return (number - 1) * size;
    }

    /** This page of a list that is in memory as a whole. */
    public <T> List<T> slice(List<T> all) {
        return all.subList(offset(), (int) end());
    }

    long end() {
        return Math.min(total, (long) offset() + size);
    }

    int last() {
        return pages(total, size);
    }

    /** The numbers to offer: the ends, and those near this one. */
    List<Integer> offered() {
        return IntStream.concat(IntStream.of(1, last()), IntStream.rangeClosed(number - 2, number + 2))
                .filter(page -> page >= 1 && page <= last())
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    String url(int page) {
        return here.with(parameter, page).url();
    }

    private static int pages(long total, int size) {
        return (int) Math.max(1, (total + size - 1) / size);
    }
}
