package org.bregman.io.write.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.LatexText;
import org.bregman.base.XmlText;
import org.bregman.io.write.ProofText;
import org.bregman.io.write.ResultLatex;
import org.bregman.proof.Prover;
import org.bregman.study.Comparison;

/** The two forms of a report. Each is one file that needs no other, and in each the users' text stays text. */
public enum ReportLanguage {
    HTML,
    LATEX;

    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #20242a; max-width: 52em; margin: 2em auto; padding: 0 1em; }
            h2 { border-top: 1px solid #d5d9df; padding-top: 1em; margin-top: 1.6em; }
            p, pre { white-space: pre-wrap; overflow-wrap: anywhere; }
            pre { background: #f4f5f7; padding: 0.7em; font-size: 13px; }
            table { border-collapse: collapse; margin: 1em 0; font-variant-numeric: tabular-nums; }
            th, td { padding: 0.15em 0.7em; text-align: right; }
            th:first-child { text-align: left; }
            tr:first-child { border-bottom: 1px solid #6a7280; }
            svg { max-width: 100%; height: auto; }
            """;

    /** A longer word, such as a formula, may be broken anywhere, and a longer line would overflow TeX's buffer. */
    private static final Pattern UNBROKEN = Pattern.compile("(?s).{1,24}");

    public static Optional<ReportLanguage> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".html") || name.endsWith(".htm")) {
            return Optional.of(HTML);
        }
        return Optional.of(LATEX).filter(any -> name.endsWith(".tex"));
    }

    String document(String title, List<Block> blocks) {
        if (this == HTML) {
            return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n"
                    + element("title", title) + "<style>\n" + STYLE + "</style>\n</head>\n<body>\n"
                    + blocks.stream().map(ReportLanguage::html).collect(Collectors.joining()) + "</body>\n</html>\n";
        }
        return "\\documentclass{article}\n\\usepackage{tikz}\n\\usepackage[a4paper,margin=17mm]{geometry}\n\\parindent=0pt\\parskip=5pt\\sloppy\n\\begin{document}\n"
                + blocks.stream().map(ReportLanguage::latex).collect(Collectors.joining()) + "\\end{document}\n";
    }

    private static String element(String tag, String text) {
        String escaped = XmlText.escape(text).replaceAll("[\\p{Cc}&&[^\n\t]]", " ");
        return "<" + tag + ">" + escaped + "</" + tag + ">\n";
    }

    private static String html(Block block) {
        return switch (block) {
            case Block.Heading(int level, String text) -> element("h" + level, text);
            case Block.Paragraph(String text) -> element("p", text);
            case Block.Listing(String text) -> element("pre", text);
            case Block.Illustration(String markup) -> markup;
            case Block.Propositions(Comparison comparison) ->
                ProofText.of(comparison)
                        .strip()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> line.startsWith(" ") ? element("p", line.strip()) : element("h4", line))
                        .collect(Collectors.joining());
            case Block.Grid(List<List<String>> rows) -> {
                StringBuilder table = new StringBuilder("<table>\n");
                for (int i = 0; i < rows.size(); i++) {
                    table.append("<tr>");
                    for (int j = 0; j < rows.get(i).size(); j++) {
                        table.append(element(
                                i == 0 || j == 0 ? "th" : "td", rows.get(i).get(j)));
                    }
                    table.append("</tr>\n");
                }
                yield table + "</table>\n";
            }
        };
    }

    private static String latex(Block block) {
        return switch (block) {
            case Block.Heading(int level, String text) ->
                (level == 1 ? "{\\LARGE\\bfseries " : "\\" + "sub".repeat(level - 2) + "section*{")
                        + words(text, " ")
                        + (level == 1 ? "\\par}\n" : "}\n");
            case Block.Paragraph(String text) ->
                text.lines().map(line -> words(line, "\n") + "\\par\n").collect(Collectors.joining());
            case Block.Listing(String text) ->
                text.lines()
                        .map(line -> "\\mbox{}"
                                + words(line, "\\ ")
                                        .replace("-", "{-}")
                                        .replace("''", "{\\char34}")
                                        .replace("'", "{\\char13}")
                                        .replace("\\ensuremath{<}", "<")
                                        .replace("\\ensuremath{>}", ">")
                                        .replace("\\$", "{\\char36}")
                                        .replace("\\{", "{\\char123}")
                                        .replace("\\}", "{\\char125}")
                                + "\\par\n")
                        .collect(Collectors.joining(
                                "", "{\\ttfamily\\footnotesize\\raggedright\\parskip=0pt\n", "}\\medskip\n"));
            case Block.Illustration(String markup) -> "\\begin{center}\n" + markup + "\\end{center}\n";
            case Block.Propositions(Comparison comparison) -> Prover.latex(comparison.proofs());
            case Block.Grid(List<List<String>> rows) -> {
                List<String> lines = rows.stream()
                        .map(row ->
                                row.stream().map(ResultLatex::cell).collect(Collectors.joining(" & ", "", " \\\\\n")))
                        .toList();
                // A table that is wider than the page is made smaller.
                yield "\\sbox0{\\small\\begin{tabular}{l"
                        + "r".repeat(rows.getFirst().size() - 1) + "}\n\\hline\n"
                        + lines.getFirst() + "\\hline\n" + String.join("", lines.subList(1, lines.size()))
                        + "\\hline\n\\end{tabular}}\n"
                        + "\\noindent\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\\par\n";
            }
        };
    }

    private static String words(String text, String blank) {
        return Stream.of(text.split(" ", -1))
                .map(word -> UNBROKEN.matcher(word)
                        .results()
                        .map(part -> LatexText.escape(part.group()))
                        .collect(Collectors.joining("\\allowbreak%\n")))
                .collect(Collectors.joining(blank));
    }
}
