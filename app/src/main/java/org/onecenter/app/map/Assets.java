package org.onecenter.app.map;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.InputStream;
import java.util.Map;

/** The page's files, from the class path. Javalin's static files need directory entries, which webjars lack. */
final class Assets {
    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final Map<String, String> LIBRARIES = Map.of(
            "leaflet.js", WEBJARS + "leaflet/1.9.4/dist/",
            "leaflet.css", WEBJARS + "leaflet/1.9.4/dist/",
            "uPlot.iife.min.js", WEBJARS + "uplot/1.6.30/dist/",
            "uPlot.min.css", WEBJARS + "uplot/1.6.30/dist/");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private Assets() {}

    static void addTo(RoutesConfig routes) {
        routes.get("/", context -> serve(context, "index.html"));
        routes.get("/assets/{file}", context -> serve(context, context.pathParam("file")));
    }

    private static void serve(Context context, String file) {
        String type = TYPES.get(file.substring(file.lastIndexOf('.') + 1));
        InputStream content = type != null && file.matches("\\w+(\\.\\w+)+")
                ? Assets.class.getResourceAsStream(LIBRARIES.getOrDefault(file, "page/") + file)
                : null;
        if (content == null) {
            throw new NotFoundResponse("the page has no file '" + file + "'");
        }
        context.contentType(type + "; charset=utf-8")
                .header("Cache-Control", "no-cache")
                .result(content);
    }
}
