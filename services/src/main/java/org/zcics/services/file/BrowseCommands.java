package org.zcics.services.file;

import org.zcics.services.file.FileRequest.Result;
import org.zcics.services.file.FileUse.Handle;

/** STARTBR, READNEXT, READPREV, RESETBR and ENDBR. */
final class BrowseCommands {
    private BrowseCommands() {}

    static void start(FileRequest request) {
        Handle handle = request.browseHandle();
        if (request.use().browses.containsKey(handle)) {
            throw FileCondition.REQID_IN_USE.raise();
        }
        if (!request.isIbm()) {
            request.use().failedBrowses.add(handle);
        }
        position(request, handle);
    }

    static void reset(FileRequest request) {
        Handle handle = request.browseHandle();
        if (!request.use().failedBrowses.contains(handle)) {
            browse(request, handle, FileCondition.RESETBR_WITHOUT_BROWSE);
        }
        position(request, handle);
    }

    private static void position(FileRequest request, Handle handle) {
        Search search = Search.of(request.call(), request.view(), true);
        int closings = request.file().closings();
        request.use().browses.put(handle, request.perform(unit -> new Browse(unit, search, request.isIbm(), closings)));
        request.use().failedBrowses.remove(handle);
    }

    static void read(FileRequest request, boolean forward) {
        Handle handle = request.browseHandle();
        Browse browse = browse(
                request,
                handle,
                forward ? FileCondition.READNEXT_WITHOUT_BROWSE : FileCondition.READPREV_WITHOUT_BROWSE);
        browse.follow(request.call(), forward);
        Result result = request.perform(
                unit -> request.result(unit, forward ? browse.next(unit) : browse.previous(unit), forward));
        Search.identify(request.call(), request.view(), result.found());
        request.deliver(result, handle, !request.isIbm());
    }

    static void end(FileRequest request) {
        Handle handle = request.browseHandle();
        if (!request.use().failedBrowses.remove(handle)) {
            browse(request, handle, FileCondition.ENDBR_WITHOUT_BROWSE);
            request.use().browses.remove(handle);
        }
    }

    private static Browse browse(FileRequest request, Handle handle, FileCondition ifNone) {
        Browse browse = request.use().browses.get(handle);
        if (browse == null) {
            throw ifNone.raise();
        }
        if (!request.isIbm() && browse.closings() != request.file().closings()) {
            request.use().browses.remove(handle);
            throw FileCondition.POSITION_LOST.raise();
        }
        return browse;
    }
}
