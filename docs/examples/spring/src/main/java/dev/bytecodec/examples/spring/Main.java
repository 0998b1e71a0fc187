package dev.bytecodec.examples.spring;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts the service, posts a good, a bad and an oversized order, and prints the replies. */
@SpringBootApplication(proxyBeanMethods = false)
public final class Main {
  private static final List<String> BODIES =
      List.of(
          "{\"items\":[{\"sku\":\"A-1\",\"quantity\":2,\"price\":1.10}]}",
          "{\"items\":[{\"quantity\":2.5,\"price\":1.10}]}",
          "{\"items\":[],\"note\":\"" + "x".repeat(20_000) + "\"}");

  Main() {}

  /** Runs the example. */
  public static void main(String[] args) throws IOException, InterruptedException {
    run().forEach(System.out::println);
  }

  static List<String> run() throws IOException, InterruptedException {
    try (ConfigurableApplicationContext service = SpringApplication.run(Main.class)) {
      String port = service.getEnvironment().getProperty("local.server.port");
      HttpClient client = HttpClient.newHttpClient();
      List<String> replies = new ArrayList<>();
      for (String body : BODIES) {
        HttpRequest request =
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/orders"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> reply = client.send(request, HttpResponse.BodyHandlers.ofString());
        replies.add(reply.statusCode() + " " + reply.body());
      }
      return replies;
    }
  }
}
