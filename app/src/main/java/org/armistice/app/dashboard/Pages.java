package org.armistice.app.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.armistice.app.http.Refusal;
import org.armistice.app.http.Request;
import org.armistice.app.http.Response;
import org.armistice.app.http.Route;

/** The routes of the dashboard: its page, its scripts, and the feed that they read. */
final class Pages {
  private static final String THREE = "/META-INF/resources/webjars/three/0.181.1/";
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final String IMPORT_MAP = "<script type=\"importmap\">";
  private static final Pattern FILE = Pattern.compile("([\\w-]+/)*\\w[\\w.-]*\\.(js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private Pages() {}

  static List<Route> routes(Feed feed) {
    return List.of(
        Route.get("/", "The dashboard.", request -> page()),
        Route.get(
            "/dashboard/feed",
            "The dashboard's recording, from the part numbered by the parameter \"from\".",
            request -> Response.bytes("application/x-ndjson", feed.page(from(request)))),
        Route.get(
            "/dashboard/{file*}",
            "The dashboard's scripts and styles.",
            request -> file(request.variable("file"))));
  }

  private static long from(Request request) throws Refusal {
    try {
      return Long.parseLong(request.parameter("from").orElse("0"));
    } catch (NumberFormatException notANumber) {
      throw new Refusal(400, "\"from\" must be a whole number.");
    }
  }

  /**
   * The policy lets the page load from this server alone, and makes the browser refuse any string
   * that a script hands it as markup.
   */
  private static Response page() throws Refusal {
    byte[] page = resource("index.html", "index.html");
    String html = new String(page, UTF_8);
    int start = html.indexOf(IMPORT_MAP) + IMPORT_MAP.length();
    String importMap = html.substring(start, html.indexOf("</script>", start));
    return Response.bytes("text/html; charset=utf-8", page)
        .withHeader(
            "content-security-policy",
            "default-src 'self'; script-src 'self' 'sha256-%s'; base-uri 'none'; require-trusted-types-for 'script'"
                .formatted(sha256(importMap)));
  }

  private static Response file(String name) throws Refusal {
    if (!FILE.matcher(name).matches()) {
      throw noSuchFile(name);
    }
    String place = name.replaceFirst("^three/", THREE).replaceFirst("^uplot/", UPLOT);
    String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
    return Response.bytes(type + "; charset=utf-8", resource(place, name));
  }

  private static byte[] resource(String place, String name) throws Refusal {
    try (InputStream in = Pages.class.getResourceAsStream(place)) {
      if (in == null) {
        throw noSuchFile(name);
      }
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Refusal noSuchFile(String name) {
    return new Refusal(404, "The dashboard has no file " + name + ".");
  }

  private static String sha256(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
