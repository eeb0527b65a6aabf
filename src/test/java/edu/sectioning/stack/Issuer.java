package edu.sectioning.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import edu.sectioning.local.Json;
import edu.sectioning.local.Ports;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** A stand-in for the university's OIDC provider. It signs real tokens, and asks a browser for no password. */
public final class Issuer implements AutoCloseable {
    private static final String CLIENT = "sectioning";

    private final int port = Ports.free();
    private final String url = "http://" + Ports.LOOPBACK + ":" + port;
    private final RsaJsonWebKey key;
    private final HttpServer server;
    private volatile String browserToken = "";

    Issuer() {
        try {
            key = RsaJwkGenerator.generateJwk(2048);
            server = HttpServer.create(new InetSocketAddress(Ports.LOOPBACK, port), 0);
        } catch (IOException | JoseException e) {
            throw new IllegalStateException(e);
        }
        key.setKeyId("test");
        var discovery = Map.of(
                "issuer",
                url,
                "jwks_uri",
                url + "/keys",
                "authorization_endpoint",
                url + "/authorize",
                "token_endpoint",
                url + "/token");
        server.createContext("/.well-known/openid-configuration", exchange -> answer(exchange, discovery));
        server.createContext("/keys", exchange -> answer(exchange, new JsonWebKeySet(key).toJson()));
        server.createContext("/authorize", Issuer::sendBack);
        server.createContext(
                "/token", exchange -> answer(exchange, Map.of("id_token", browserToken, "access_token", browserToken)));
        server.start();
    }

    public Map<String, String> settings() {
        return Map.of(
                "QUARKUS_OIDC_AUTH_SERVER_URL",
                url,
                "QUARKUS_OIDC_CREDENTIALS_SECRET",
                "a-client-secret-for-the-tests-only");
    }

    /** A bearer token. The name is also the student id of someone with the role {@code student}. */
    public String token(String name, String... roles) {
        return token(Map.of("sub", name, "preferred_username", name, "groups", List.of(roles)));
    }

    /** A bearer token with these claims, and valid ones for the issuer, audience and times where they are absent. */
    public String token(Map<String, Object> claims) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all = new HashMap<>(Map.of("iss", url, "aud", CLIENT, "iat", now, "exp", now + 3600));
        all.putAll(claims);
        var signature = new JsonWebSignature();
        signature.setPayloadBytes(Json.bytes(all));
        signature.setAlgorithmHeaderValue("RS256");
        signature.setKeyIdHeaderValue(key.getKeyId());
        signature.setKey(key.getPrivateKey());
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The next browser that is sent here comes back as this person. */
    public void signInAs(String name, String... roles) {
        browserToken = token(name, roles);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static void sendBack(HttpExchange exchange) throws IOException {
        var query = Arrays.stream(exchange.getRequestURI().getRawQuery().split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        var target = URLDecoder.decode(query.get("redirect_uri"), UTF_8) + "?code=granted&state=" + query.get("state");
        exchange.getResponseHeaders().add("Location", target);
        exchange.sendResponseHeaders(302, -1);
        exchange.close();
    }

    private static void answer(HttpExchange exchange, Object json) throws IOException {
        var body = Json.bytes(json);
        exchange.getRequestBody().readAllBytes();
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
