package org.bregman.base;

/** Turns any text into the content of an element of SVG or HTML. */
public final class XmlText {
    private XmlText() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
