package org.billwright.web.console.ui;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Properties;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** A file in the jar that pages refer to. */
public enum Asset {
    STYLES("console.css", "text/css; charset=utf-8", "console.css"),
    PAGE_STYLES("pages.css", "text/css; charset=utf-8", "pages.css"),
    SCRIPT("console.js", "text/javascript; charset=utf-8", "console.js"),
    TABLES_SCRIPT("tables.js", "text/javascript; charset=utf-8", "tables.js"),
    ICON("icon.svg", "image/svg+xml", "icon.svg"),
    HTMX("htmx.js", "text/javascript; charset=utf-8", webjar("org.webjars.npm", "htmx.org", "dist/htmx.min.js")),
    API_SCRIPT("api.js", "text/javascript; charset=utf-8", "api.js"),
    SWAGGER_SCRIPT(
            "swagger-ui.js",
            "text/javascript; charset=utf-8",
            webjar("org.webjars", "swagger-ui", "swagger-ui-bundle.js")),
    SWAGGER_STYLES("swagger-ui.css", "text/css; charset=utf-8", webjar("org.webjars", "swagger-ui", "swagger-ui.css"));

    private final String path;
    private final String mediaType;
    private final String resource;
    private final String version;

    Asset(String name, String mediaType, String resource) {
        this.path = "/assets/" + name;
        this.mediaType = mediaType;
        this.resource = resource;
        this.version = Integer.toHexString(Arrays.hashCode(bytes()));
    }

    public String path() {
        return path;
    }

    public String url() {
        return path + "?v=" + version;
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] bytes() {
        return read(resource);
    }

    private static String webjar(String group, String artifact, String file) {
        Properties pom = new Properties();
        byte[] properties = read("/META-INF/maven/" + group + "/" + artifact + "/pom.properties");
        Uncheck.run(() -> pom.load(new ByteArrayInputStream(properties)));
        return "/META-INF/resources/webjars/" + artifact + "/" + pom.getProperty("version") + "/" + file;
    }

    private static byte[] read(String resource) {
        return Uncheck.get(() -> IOUtils.toByteArray(requireNonNull(Asset.class.getResource(resource), resource)));
    }
}
