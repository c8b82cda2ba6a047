package org.zcics.services.file;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.command.FileCommands;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.resource.FileDefinition.Service;
import org.zcics.services.region.Call;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.Region;

/** The region's files, and the commands on them. */
public final class FileControl implements Domain {
    private final NavigableMap<String, CicsFile> files = new TreeMap<>();

    @Override
    public void install(Installation installation) {
        Region region = installation.region();
        Catalog catalog = new Catalog(region.store(), region.resources(), region.codePage());
        region.resources()
                .files()
                .forEach((name, file) -> files.put(name, new CicsFile(file, region.resources(), catalog)));

        installation.command(
                FileCommands.READ,
                call -> RecordCommands.read(
                        request(call, RecordCommands.isForUpdate(call) ? Service.UPDATE : Service.READ)));
        installation.command(FileCommands.WRITE, call -> RecordCommands.write(request(call, Service.ADD)));
        installation.command(FileCommands.REWRITE, call -> RecordCommands.rewrite(request(call, Service.UPDATE)));
        installation.command(FileCommands.DELETE, call -> RecordCommands.delete(request(call, Service.DELETE)));
        installation.command(FileCommands.UNLOCK, call -> RecordCommands.unlock(request(call, null)));
        installation.command(FileCommands.STARTBR, call -> BrowseCommands.start(request(call, Service.BROWSE)));
        installation.command(FileCommands.READNEXT, call -> BrowseCommands.read(request(call, Service.BROWSE), true));
        installation.command(FileCommands.READPREV, call -> BrowseCommands.read(request(call, Service.BROWSE), false));
        installation.command(FileCommands.RESETBR, call -> BrowseCommands.reset(request(call, Service.BROWSE)));
        installation.command(FileCommands.ENDBR, call -> BrowseCommands.end(request(call, Service.BROWSE)));
        installation.command(FileCommands.INQUIRE_FILE, call -> FileSystemCommands.inquire(call, files));
        installation.command(FileCommands.SET_FILE, call -> FileSystemCommands.set(call, files));
    }

    /** In the order of their names. */
    public List<CicsFile> files() {
        return List.copyOf(files.values());
    }

    private FileRequest request(Call call, @Nullable Service service) {
        String name = call.name(Option.FILE);
        call.setResource(name);
        call.task().eib().setText(EibField.EIBDS, name);
        CicsFile file = files.get(name);
        if (file == null) {
            throw FileCondition.UNDEFINED.raise();
        }
        FileUse use = call.task().state(FileUse.KEY);
        // IBM lets a task finish what it has begun on a file that is being closed or disabled.
        View view = call.dialect() == Dialect.IBM ? use.viewInUse(file) : null;
        if (view == null) {
            view = file.use(use.work);
        }
        if (service != null && !file.state().services().contains(service)) {
            throw FileCondition.NOT_ALLOWED.raise();
        }
        return new FileRequest(call, file, view, use);
    }
}
