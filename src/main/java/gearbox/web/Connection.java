package gearbox.web;

import gearbox.setting.Decimals;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;

/** The client's end of one request: what it sent, and whether it is still there. */
record Connection(Context context) {
    static final int MOST_BODY_BYTES = 1_000_000;

    /** A client that is still sending would miss the refusal, so this much more is read and dropped. */
    private static final long MOST_BYTES_DROPPED = 32L * MOST_BODY_BYTES;

    byte[] body() {
        try {
            InputStream in = context.req().getInputStream();
            byte[] body = in.readNBytes(MOST_BODY_BYTES + 1);
            if (body.length <= MOST_BODY_BYTES) return body;
            long dropped = in.skip(MOST_BYTES_DROPPED);
            if (dropped == MOST_BYTES_DROPPED) context.header(Header.CONNECTION, "close");
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "the request is larger than the limit of " + Decimals.upTo(MOST_BODY_BYTES / 1e6, 1)
                            + " MB; use the command line for a file of this size");
        } catch (IOException e) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "the request ended before its body did");
        }
    }

    /**
     * Whether the client has hung up, as a browser does when the page drops a request. Jetty does not read while a
     * request is handled, so this reads in its stead; call it only once the body has been read.
     */
    boolean isClosed() {
        EndPoint socket = ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
        try {
            int read = socket.fill(BufferUtil.allocate(1));
            // That byte began a pipelined request, which the client will send again on a new connection.
            if (read > 0) context.header(Header.CONNECTION, "close");
            return read < 0;
        } catch (IOException e) {
            return true;
        }
    }
}
