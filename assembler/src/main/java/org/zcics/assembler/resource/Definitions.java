package org.zcics.assembler.resource;

import java.util.EnumSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.runtime.resource.FileDefinition;
import org.zcics.runtime.resource.FileDefinition.Service;
import org.zcics.runtime.resource.ProgramDefinition;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.resource.TdQueueDefinition;
import org.zcics.runtime.resource.TdQueueDefinition.Extrapartition;
import org.zcics.runtime.resource.TdQueueDefinition.Indirect;
import org.zcics.runtime.resource.TdQueueDefinition.Intrapartition;
import org.zcics.runtime.resource.TransactionDefinition;
import org.zcics.runtime.resource.TsModel;
import org.zcics.runtime.text.CodePage;

/** The CICS resources defined so far, as attributes in the CSD's words, whichever source they came from. */
final class Definitions {
    private static final int LONGEST_HALFWORD = Short.MAX_VALUE;

    private record Name(ResourceType type, String name) {
        Name(ResourceType type, Attribute name) {
            this(
                    type,
                    type == ResourceType.TRANSACTION || type == ResourceType.TDQUEUE
                            ? name.value().strip()
                            : name.upperValue());
        }

        @Override
        public String toString() {
            return type + "(" + name + ")";
        }
    }

    private final CodePage codePage;
    private final Diagnostics diagnostics;
    private final Map<Name, Attributes> defined = new LinkedHashMap<>();

    Definitions(CodePage codePage, Diagnostics diagnostics) {
        this.codePage = codePage;
        this.diagnostics = diagnostics;
    }

    /** Starts a definition, which replaces any earlier one. */
    Attributes define(ResourceType type, Attribute name) {
        Name key = new Name(type, name);
        Attributes attributes = new Attributes(key.toString(), name.position(), diagnostics);
        attributes.put(name.renamed(type.name()));
        Attributes earlier = defined.put(key, attributes);
        if (earlier != null) {
            diagnostics.report(
                    Problems.REDEFINED, name.position(), key + " replaces the definition at " + earlier.position());
        }
        return attributes;
    }

    Attributes alter(ResourceType type, Attribute name) {
        Name key = new Name(type, name);
        Attributes attributes = defined.get(key);
        if (attributes == null) {
            diagnostics.report(Problems.UNDEFINED, name.position(), key + " is not defined, so it cannot be altered");
            return new Attributes(key.toString(), name.position(), diagnostics);
        }
        return attributes;
    }

    void delete(ResourceType type, Attribute name) {
        defined.remove(new Name(type, name));
    }

    void addTo(Resources.Builder resources, Catalog catalog) {
        defined.forEach((name, attributes) -> {
            switch (name.type()) {
                case TRANSACTION -> addTransaction(resources, attributes);
                case PROGRAM ->
                    resources.add(new ProgramDefinition(
                            attributes.name("PROGRAM", 8), isEnabled(attributes), attributes.isYes("CEDF", true)));
                case MAPSET -> checkMapset(attributes);
                case FILE -> resources.add(file(attributes, catalog));
                case TSMODEL -> resources.add(tsModel(attributes));
                case TDQUEUE -> resources.add(tdQueue(attributes));
            }
            attributes.finish(name.type().withoutEffect());
        });
    }

    private static boolean isEnabled(Attributes attributes) {
        return attributes.choice("STATUS", "ENABLED", "DISABLED").equals("ENABLED");
    }

    private static void addTransaction(Resources.Builder resources, Attributes attributes) {
        String program = attributes.require("PROGRAM").name("PROGRAM", 8);
        int twaSize = attributes.number("TWASIZE", 0, LONGEST_HALFWORD);
        for (String keyword : List.of("TRANSACTION", "ALIAS")) {
            if (attributes.has(keyword)) {
                resources.add(new TransactionDefinition(
                        attributes.identifier(keyword, 4), program, twaSize, isEnabled(attributes)));
            }
        }
    }

    private void checkMapset(Attributes attributes) {
        String name = attributes.name("MAPSET", 8);
        if (!isEnabled(attributes)) {
            diagnostics.report(
                    Problems.NOT_SUPPORTED,
                    attributes.position("STATUS"),
                    "a mapset cannot be disabled, so " + name + " is enabled");
        }
    }

    private FileDefinition file(Attributes attributes, Catalog catalog) {
        String name = attributes.name("FILE", 8);
        String dataSet = attributes.has("DSNAME") ? attributes.dataSetName("DSNAME") : name;
        if (!catalog.defines(dataSet)) {
            diagnostics.report(
                    Problems.NO_DATA_SET,
                    attributes.position("DSNAME"),
                    "the file " + name + " will not open, because no cluster or path " + dataSet + " is defined"
                            + catalog.suggest(dataSet));
        }
        Set<Service> services = EnumSet.noneOf(Service.class);
        for (Service service : Service.values()) {
            if (attributes.isYes(service.name(), service == Service.READ)) {
                services.add(service);
            }
        }
        return new FileDefinition(
                name,
                dataSet,
                services,
                FileDefinition.Status.valueOf(attributes.choice("STATUS", "ENABLED", "DISABLED", "UNENABLED")),
                attributes.choice("OPENTIME", "FIRSTREF", "STARTUP").equals("STARTUP"),
                attributes.choice("RECORDFORMAT", "VARIABLE", "FIXED").equals("FIXED"),
                !attributes.choice("RECOVERY", "BACKOUTONLY", "ALL", "NONE").equals("NONE"));
    }

    private TsModel tsModel(Attributes attributes) {
        Optional<Attribute> hexadecimal = attributes.get("XPREFIX");
        String prefix = "";
        if (hexadecimal.isEmpty()) {
            prefix = StringUtils.stripEnd(attributes.require("PREFIX").identifier("PREFIX", 16), "*");
        } else if (hexadecimal.get().upperValue().matches("([0-9A-F]{2}){1,16}")) {
            prefix = codePage.decode(HexFormat.of().parseHex(hexadecimal.get().upperValue()));
        } else {
            attributes.reject(hexadecimal.get(), "1 to 16 pairs of hexadecimal digits");
        }
        return new TsModel(attributes.name("TSMODEL", 8), prefix, attributes.isYes("RECOVERY", false));
    }

    private static TdQueueDefinition tdQueue(Attributes attributes) {
        String name = attributes.identifier("TDQUEUE", 4);
        return switch (attributes.require("TYPE").choice("TYPE", "INTRA", "EXTRA", "INDIRECT")) {
            case "INTRA" -> intrapartition(name, attributes);
            case "EXTRA" -> extrapartition(name, attributes);
            default -> new Indirect(name, attributes.require("INDIRECTNAME").identifier("INDIRECTNAME", 4));
        };
    }

    private static Intrapartition intrapartition(String name, Attributes attributes) {
        String transaction = attributes.identifier("TRANSID", 4);
        String facility = attributes.identifier("FACILITYID", 4);
        // IBM's default is a terminal with the queue's name, which zcics would never have.
        boolean atTerminal = attributes.has("ATIFACILITY")
                ? attributes.choice("ATIFACILITY", "FILE", "TERMINAL").equals("TERMINAL")
                : !facility.isEmpty();
        return new Intrapartition(
                name,
                TdQueueDefinition.Recovery.valueOf(attributes.choice("RECOVSTATUS", "NO", "PHYSICAL", "LOGICAL")),
                attributes.number("TRIGGERLEVEL", 1, LONGEST_HALFWORD),
                transaction,
                atTerminal ? StringUtils.defaultIfEmpty(facility, name) : "");
    }

    private static Extrapartition extrapartition(String name, Attributes attributes) {
        String ddName = attributes.name("DDNAME", 8);
        String file = attributes.has("DSNAME") ? attributes.dataSetName("DSNAME") : ddName;
        if (file.isEmpty()) {
            attributes.require("DDNAME");
        }
        int recordSize = attributes.number("RECORDSIZE", 0, LONGEST_HALFWORD);
        return new Extrapartition(
                name,
                file,
                attributes.choice("TYPEFILE", "INPUT", "OUTPUT").equals("INPUT"),
                recordSize == 0 ? LONGEST_HALFWORD : recordSize,
                attributes
                                .choice("RECORDFORMAT", "VARIABLE", "FIXED", "UNDEFINED")
                                .equals("FIXED")
                        && recordSize > 0,
                attributes.choice("DISPOSITION", "MOD", "SHR", "OLD").equals("MOD"));
    }
}
