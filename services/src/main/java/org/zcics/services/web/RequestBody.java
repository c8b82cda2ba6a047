package org.zcics.services.web;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.concurrent.Semaphore;
import org.zcics.services.program.ExternalLink;

/** A request's body as it arrives. What exceeds a COMMAREA's length is borrowed from the memory that all share. */
final class RequestBody {
    private final int longest;
    private final Semaphore memory;
    private final ByteBuf bytes = Unpooled.buffer(0);
    private int borrowed;

    RequestBody(int longest, Semaphore memory) {
        this.longest = longest;
        this.memory = memory;
    }

    void requireRoomFor(long length) throws Refusal {
        if (length > longest) {
            throw new Refusal(
                    HttpResponseStatus.REQUEST_ENTITY_TOO_LARGE,
                    "the body of this request may have " + longest + " bytes at most");
        }
    }

    void add(ByteBuf piece) throws Refusal {
        int length = bytes.readableBytes() + piece.readableBytes();
        requireRoomFor(length);
        int needed = Math.max(0, length - ExternalLink.LONGEST_COMMAREA) - borrowed;
        if (needed > 0 && !memory.tryAcquire(needed)) {
            throw Refusal.unavailable("the region is busy with other large requests");
        }
        borrowed += needed;
        bytes.writeBytes(piece);
    }

    byte[] toArray() {
        return ByteBufUtil.getBytes(bytes);
    }

    void release() {
        bytes.release();
        memory.release(borrowed);
    }
}
