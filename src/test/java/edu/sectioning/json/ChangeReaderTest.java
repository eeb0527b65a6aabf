package edu.sectioning.json;

import static edu.sectioning.json.SampleBodies.bytes;
import static edu.sectioning.json.SampleBodies.json;
import static edu.sectioning.json.SampleBodies.pointers;
import static edu.sectioning.json.SampleBodies.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.json.read.ChangeReader;
import edu.sectioning.json.read.EventReader;
import edu.sectioning.json.view.FaultView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An event, a PATCH and the published schema agree on which changes are mistakes. */
class ChangeReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'modules':[],'add':[],'drop':[],'name':'N' | /modules | modules is [], which is the whole list, so add and drop
            'modules':['A'],'add':[]                   | /modules | modules is ['A']
            'modules':[],'drop':['A']                  | /modules | so drop cannot stand beside it
            'courses':['A',2,{},'D']                   | /courses | 'courses' is ['A', '2', ..., ...]
            'remove':['A'],'town':'K'                  | /remove  | Send modules for the whole list, or add and drop.
            'module':[],'modules':null                 | /module  | Did you mean 'modules'?
            """)
    void aMistakeThatWouldPassForSuccessIsInvalid(String fields, String pointer, String words) throws IOException {
        BadInput patch = refusal(() -> ChangeReader.patch("s", json("{" + fields + "}")));
        assertThat(patch.faults()).singleElement().satisfies(fault -> {
            assertThat(FaultView.of(fault).pointer()).isEqualTo(pointer);
            assertThat(FaultView.of(fault).detail()).contains(words.replace('\'', '"'));
        });
        BadInput event = refusal(() -> EventReader.read(bytes(event(fields))));
        assertThat(event.kind()).isEqualTo(BadInput.Kind.INVALID);
        assertThat(FaultView.of(event.faults().get(0)).pointer()).isEqualTo("/student" + pointer);
        assertThat(schemaAccepts(event(fields))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'postcode':'47805'",
                "'address':{'lines':['a']}",
                "'add':['A'],'phones':['1']",
                "'name':null,'phones':['1']",
                "'modules':null,'add':['A'],'drop':[]",
                "'modules':['A'],'add':null,'drop':null",
                "'cohort':'','unavailable':[{'day':'MON','start':null,'end':null,'weeks':null}]"
            })
    void aSendersOwnFieldsAndUnsetListsPass(String fields) throws IOException {
        assertThat(EventReader.read(bytes(event(fields))).student())
                .isEqualTo(ChangeReader.patch("s", json("{" + fields + "}")));
        assertThat(schemaAccepts(event(fields))).isTrue();
    }

    @Test
    void aFeedsOwnListOfAddressesCostsNoEnrolment() throws IOException {
        String own = event("'add':['A'],'email':['a@example.edu']");
        assertThat(EventReader.read(bytes(own)).student()).isEqualTo(ChangeReader.patch("s", json("{'add':['A']}")));
        assertThat(schemaAccepts(own)).isTrue();
        assertThat(ChangeReader.patch("s", json("{'add':['A'],'email':{'work':'a@example.edu'}}")))
                .isEqualTo(ChangeReader.patch("s", json("{'add':['A']}")));
    }

    @Test
    void anAddressThatCannotBeStoredCostsAnEventNothingButIsRefusedInAPatch() throws IOException {
        for (String address : List.of("a\\u0000b", "a".repeat(20_000))) {
            String fields = "'add':['A'],'email':'" + address + "'";
            assertThat(EventReader.read(bytes(event(fields))).student())
                    .isEqualTo(ChangeReader.patch("s", json("{'add':['A']}")));
            assertThat(pointers(() -> ChangeReader.patch("s", json("{" + fields + "}"))))
                    .containsExactly("/email");
        }
    }

    @Test
    void aListAtTheWrongDepthIsInvalid() throws IOException {
        String beside = "{'term':'t','revision':1,'student':{'id':'s'},'add':['A']}";
        assertThat(pointers(() -> EventReader.read(bytes(beside)))).containsExactly("/add");
        assertThat(schemaAccepts(beside)).isFalse();
        assertThat(pointers(() -> ChangeReader.patch("s", json(event("'add':['A']")))))
                .containsExactly("/student");
    }

    private static String event(String fields) {
        return "{'term':'t','revision':1,'student':{'id':'s'," + fields + "}}";
    }

    private static boolean schemaAccepts(String event) throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(Files.readString(Path.of("docs/schemas/enrolment.schema.json")))
                .validate(json(event))
                .isEmpty();
    }
}
