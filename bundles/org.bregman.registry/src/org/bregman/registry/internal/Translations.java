package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.zip.ZipFile;

/** The texts behind a bundle's %keys in the user's language. A framework would give them too, but listing functions starts none. */
final class Translations {
    private final Map<String, String> texts = new HashMap<>();

    Translations(ZipFile zip, String baseName) throws IOException {
        Locale locale = Locale.getDefault();
        for (String suffix :
                List.of("", "_" + locale.getLanguage(), "_" + locale.getLanguage() + "_" + locale.getCountry())) {
            byte[] bytes = Plugin.entry(zip, baseName + suffix + ".properties");
            if (bytes.length > 0) {
                ResourceBundle file = new PropertyResourceBundle(new ByteArrayInputStream(bytes));
                file.keySet().forEach(key -> texts.put(key, file.getString(key)));
            }
        }
    }

    /** "%key" or "%key fallback" in words; any other text as it is. */
    String of(String text) {
        if (!text.startsWith("%")) {
            return text;
        }
        String[] parts = text.substring(1).split(" ", 2);
        return text.startsWith("%%") ? text.substring(1) : texts.getOrDefault(parts[0], parts[parts.length - 1]);
    }
}
