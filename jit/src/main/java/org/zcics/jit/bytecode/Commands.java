package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Type;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.machine.CommandHandler;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Segment;
import org.zcics.runtime.machine.Supervisor;

/** The EXEC CICS commands of a segment. Each descriptor is a constant of the class, so a call decodes nothing. */
final class Commands {
    private static final String DESCRIPTOR = Type.getDescriptor(Descriptor.class);

    private final String className;
    private final byte[] image;
    private final List<Site> sites = new ArrayList<>();

    Commands(String className, byte[] image) {
        this.className = className;
        this.image = image;
    }

    void writeCall(Code code, Site site) {
        sites.add(site);

        code.get(Local.CPU).call(Cpu.class, "supervisor").getstatic(className, field(site), DESCRIPTOR);
        code.call(Descriptor.class, "command").call(Supervisor.class, "handler");
        code.get(Local.CPU).getstatic(className, field(site), DESCRIPTOR);
        code.call(CommandHandler.class, "execute");
    }

    /** {@code code} is the class's initialiser. */
    void writeConstants(ClassVisitor owner, Code code) {
        for (Site site : sites) {
            owner.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, field(site), DESCRIPTOR, null, null);
            int start = site.offset() + site.length();
            code.aconst(new String(image, start, site.next() - start, StandardCharsets.ISO_8859_1));
            code.call(Segment.class, "descriptor").putstatic(className, field(site), DESCRIPTOR);
        }
    }

    private static String field(Site site) {
        return "COMMAND_" + site.offset();
    }
}
