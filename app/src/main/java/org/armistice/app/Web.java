package org.armistice.app;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.app.http.Api;
import org.armistice.app.http.HttpServer;
import org.armistice.app.http.LiveCell;
import org.armistice.app.http.OpenApi;
import org.armistice.app.http.Route;
import org.armistice.transport.tcp.Credential;
import org.armistice.transport.tcp.Endpoint;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that a coordinator serves over HTTP. */
final class Web implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Web.class);

  private final Api api;
  private final HttpServer server;

  Web(Endpoint address, Optional<Credential> credential, LiveCell live, List<Route> dashboard)
      throws IOException {
    api = new Api(live);
    List<Route> routes = new ArrayList<>(api.routes());
    routes.addAll(dashboard);
    server = new HttpServer(address, credential, OpenApi.describing(routes));
    LOG.atInfo().addKeyValue("event", "serving").log("serving {}", server.url());
  }

  String url() {
    return server.url();
  }

  @Override
  public void close() {
    server.close();
    api.close();
  }
}
