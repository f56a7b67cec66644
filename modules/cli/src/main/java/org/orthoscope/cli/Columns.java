package org.orthoscope.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints rows of text in columns as wide as their widest cell. */
final class Columns {
    private Columns() {}

    static void print(PrintWriter out, List<String> header, Stream<List<String>> body) {
        List<List<String>> rows = Stream.concat(Stream.of(header), body)
                .map(row ->
                        row.stream().map(cell -> cell.replaceAll("\\s", " ")).toList())
                .toList();
        String format = IntStream.range(0, header.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .mapToObj(width -> "%-" + width + "s")
                .collect(Collectors.joining("  "));
        rows.forEach(row -> out.println(String.format(format, row.toArray()).stripTrailing()));
    }
}
