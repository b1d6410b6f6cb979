package org.bregman.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parsed JSON value: a map, a list, or the text of a scalar. */
public record Tree(Object value) {
    public static Tree parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            return read(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Tree read(JsonParser parser) throws IOException {
        if (parser.isExpectedStartObjectToken()) {
            Map<String, Tree> fields = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                fields.put(name, read(parser));
            }
            return new Tree(fields);
        }
        if (parser.isExpectedStartArrayToken()) {
            List<Tree> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return new Tree(items);
        }
        return new Tree(parser.getText());
    }

    public List<String> names() {
        return ((Map<?, ?>) value).keySet().stream().map(String::valueOf).toList();
    }

    public boolean has(String name) {
        return ((Map<?, ?>) value).containsKey(name);
    }

    public Tree at(String... path) {
        Tree tree = this;
        for (String name : path) {
            assertTrue(tree.has(name), () -> name + " is not in " + this);
            tree = (Tree) ((Map<?, ?>) tree.value).get(name);
        }
        return tree;
    }

    public String text(String... path) {
        return (String) at(path).value;
    }

    public double number(String... path) {
        return Double.parseDouble(text(path));
    }

    public List<Tree> items(String... path) {
        return ((List<?>) at(path).value).stream().map(Tree.class::cast).toList();
    }

    public double[] numbers(String... path) {
        return items(path).stream().mapToDouble(Tree::number).toArray();
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
