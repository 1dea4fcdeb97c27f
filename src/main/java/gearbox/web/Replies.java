package gearbox.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import gearbox.report.Json;
import gearbox.setting.BadInputException;
import gearbox.setting.Words;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Writes results, and every kind of failure, as JSON. */
final class Replies {
    private static final String JSON = ContentType.JSON;

    private Replies() {}

    static void json(Context context, Json json) {
        json.writeTo(new OutputStreamWriter(context.contentType(JSON).outputStream(), UTF_8));
    }

    /** Answers whatever a route throws. Only a fault of the server's own is passed on to {@code faults}. */
    static void catchAll(RoutesConfig routes, Consumer<Exception> faults) {
        routes.exception(BadInputException.class, (e, context) -> {
            Json error = message(e.getMessage()).put("field", e.field()).put("reason", e.reason());
            json(context.status(HttpStatus.BAD_REQUEST), document(error));
        });
        routes.exception(Refusal.class, (e, context) -> {
            if (e.status() == HttpStatus.SERVICE_UNAVAILABLE) context.header("Retry-After", "1");
            json(context.status(e.status()), document(message(e.getMessage())));
        });
        routes.exception(HttpResponseException.class, (e, context) -> {
            String route = Words.quote(context.method() + " " + context.path());
            String hint = context.path().startsWith("/api/") ? "; a problem is sent by POST, as to /api/design" : "";
            json(context.status(e.getStatus()), document(message("there is no route " + route + hint)));
        });
        // Writing is the only input or output that a route does, and it fails only when the client has gone.
        routes.exception(UncheckedIOException.class, (e, context) -> context.header(Header.CONNECTION, "close"));
        routes.exception(Exception.class, (e, context) -> {
            faults.accept(e);
            Json error = message("internal fault; please report it with what the server printed");
            json(context.status(HttpStatus.INTERNAL_SERVER_ERROR), document(error));
        });
    }

    /** Answers a request that is too malformed to reach a route. */
    static boolean malformed(org.eclipse.jetty.server.Request request, Response response, Callback done) {
        response.getHeaders().put(Header.CONTENT_TYPE, JSON);
        Json error = message("not a usable request: " + request.getAttribute(ErrorHandler.ERROR_MESSAGE));
        Content.Sink.write(response, true, document(error).indented(), done);
        return true;
    }

    private static Json message(@Nullable String message) {
        return Json.object().put("message", message);
    }

    private static Json document(Json error) {
        return Json.document().put("error", error);
    }
}
