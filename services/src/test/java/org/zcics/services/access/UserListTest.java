package org.zcics.services.access;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.Row;
import org.zcics.services.store.Store;

class UserListTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final Key HEADER = Key.of(Key.USERS);
    private static final Key ADA = HEADER.plus("ADA".getBytes(US_ASCII));

    private final Store store = Store.temporary();
    private final UserList list = new UserList(store, 1);
    private final KnownUsers known = new KnownUsers(list);

    @AfterEach
    void close() {
        store.close();
    }

    /** The hash is RFC 7914's of "Password", with the salt "NaCl" and 80,000 iterations. */
    @Test
    void readsTheStoredFormat() throws IOException {
        User user = User.parse(new Row(
                ADA,
                HEX.parseHex("00000001" + "0014" + HEX.formatHex("PBKDF2WithHmacSHA256".getBytes(US_ASCII))
                        + "00013880" + "044e61436c"
                        + "204ddcd8f60b98be21830cee5ef22701f9641a4418d04c0414aeff08876b34ab56")));
        assertThat(user.isOperator()).isTrue();
        assertThat(user.password().matches("Password")).isTrue();
        assertThat(user.password().matches("password")).isFalse();
    }

    @Test
    void saltsEachHashAndTakesAnAccentInEitherForm() throws IOException {
        User first = list.add("ada", "caf\u00E9", false);
        assertThat(first.password().matches("cafe\u0301")).isTrue();
        assertThat(list.setPassword("ADA", "caf\u00E9").stored()).isNotEqualTo(first.stored());
    }

    @ParameterizedTest
    @CsvSource({
        "NINELONGS, word, 1 to 8 letters",
        "'A\nB', word, 1 to 8 letters",
        "cicsuser, word, choose another name",
        "ada, word, there is a user ADA already",
        "BOB, '', 1 to 100 characters",
        "BOB, 'word ', a blank at either end",
        "BOB, 'a\tb', a control character"
    })
    void refusesWhatCannotBeUsed(String name, String password, String message) throws IOException {
        list.add("ADA", "word", false);
        assertThatThrownBy(() -> list.add(name, password, false)).hasMessageContaining(message);
        assertThat(list.all()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lost user", "lost header", "changed user", "later format"})
    void aDamagedListAdmitsNobodyUntilItIsReplaced(String damage) throws IOException {
        User ada = list.add("ADA", "word", false);
        store.session()
                .write(
                        switch (damage) {
                            case "lost user" -> new Changes().delete(ADA);
                            case "lost header" -> new Changes().delete(HEADER);
                            case "changed user" ->
                                new Changes().put(ADA, new User("ADA", true, ada.password()).stored());
                            default -> new Changes().put(HEADER, new byte[] {2});
                        });
        known.refresh();
        assertThat(known.areKnownToBeNone()).isFalse();
        assertThat(known.byName()).isEmpty();
        assertThat(known.fault()).contains(damage.equals("later format") ? "a later release" : "remove --all");

        list.removeAll();
        list.add("BOB", "word", false);
        known.refresh();
        assertThat(known.fault()).isNull();
        assertThat(known.byName()).containsOnlyKeys("BOB");
    }

    @Test
    void aRegionSeesWhatIsChangedBesideItAndStaysClosedAfterTheLastUser(@TempDir Path folder) throws IOException {
        try (Store regions = Store.sqlite(folder);
                Store beside = Store.sqliteBesideRegion(folder)) {
            KnownUsers seen = new KnownUsers(new UserList(regions));
            seen.refresh();
            assertThat(seen.areKnownToBeNone()).isTrue();
            assertThat(regions.isUnused()).as("no database is made for it").isTrue();

            UserList outside = new UserList(beside, 1);
            outside.add("ADA", "word", false);
            seen.refresh();
            assertThat(seen.byName()).containsOnlyKeys("ADA");
            outside.remove("ADA");
            seen.refresh();
            assertThat(seen.byName()).isEmpty();
            assertThat(seen.areKnownToBeNone()).isFalse();
        }
    }
}
