package dev.bytecodec.bench.report;

import dev.bytecodec.bench.report.Report.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a report in the manual. The lines between {@code <!-- bench: NAME -->} and {@code <!--
 * /bench -->} become the section of that name.
 */
public final class Pages {
  private static final List<String> PAGES = List.of("README.md", "docs/performance.md");
  private static final String CHART = "docs/performance.svg";
  private static final String END = "<!-- /bench -->";

  /** A start marker, and the text up to the next marker of either kind or the end of the page. */
  private static final Pattern REGION =
      Pattern.compile("(<!-- bench: (\\S+) -->).*?(?=<!-- /?bench[: ]|\\z)", Pattern.DOTALL);

  private final List<Section> sections;
  private final List<String> notes = new ArrayList<>();

  private Pages(Report report) {
    sections = report.sections();
  }

  /**
   * Rewrites the pages and the chart of the clone at {@code root}, and returns a line on each part.
   *
   * @throws IllegalArgumentException if a marker is wrong; nothing has been written then
   */
  public static List<String> publish(Report report, Path root) throws IOException {
    Pages pages = new Pages(report);
    Map<String, String> files = new LinkedHashMap<>();
    for (String page : PAGES) {
      if (!Files.exists(root.resolve(page))) {
        throw new IllegalArgumentException("There is no " + page + " in " + root.toAbsolutePath());
      }
      files.put(page, pages.fill(page, Files.readString(root.resolve(page))));
    }
    if (!report.standings().isEmpty()) {
      files.put(CHART, Chart.draw(report.standings()));
      pages.notes.add(CHART + ": drawn");
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(root.resolve(file.getKey()), file.getValue());
    }
    return pages.notes;
  }

  private String fill(String page, String text) {
    if (!REGION.matcher(text).find()) {
      notes.add(page + ": has no marker");
    }
    return REGION
        .matcher(text)
        .replaceAll(
            region -> {
              String name = region.group(2);
              if (!text.startsWith(END, region.end())) {
                throw new IllegalArgumentException(page + ": " + name + " lacks its " + END);
              }
              String body = body(page, name);
              notes.add(
                  page + ": " + name + (body.isEmpty() ? " has no samples; kept" : " written"));
              return Matcher.quoteReplacement(
                  body.isEmpty() ? region.group() : region.group(1) + "\n\n" + body + "\n\n");
            });
  }

  private String body(String page, String name) {
    for (Section section : sections) {
      if (section.name().equals(name)) {
        return section.body();
      }
    }
    List<String> names = sections.stream().map(Section::name).toList();
    throw new IllegalArgumentException(page + ": " + name + " is none of " + names);
  }
}
