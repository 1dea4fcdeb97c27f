package gearbox.web;

import io.javalin.http.HttpStatus;

/** A request that the server will not answer, for a reason other than a mistake in one of its fields. */
final class Refusal extends RuntimeException {
    private final HttpStatus status;

    Refusal(HttpStatus status, String reason) {
        super(reason);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
