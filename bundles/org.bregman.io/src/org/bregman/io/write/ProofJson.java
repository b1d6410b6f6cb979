package org.bregman.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.bregman.proof.Proof;
import org.bregman.proof.ProvedNumber;
import org.bregman.proof.Witness;
import org.bregman.solver.Center;

/** The field "proof" of a center. */
final class ProofJson extends JsonFields {
    ProofJson(JsonGenerator json) {
        super(json);
    }

    void write(Proof proof) throws IOException {
        json.writeObjectFieldStart("proof");
        json.writeStringField("status", proof.status());
        if (proof.center() instanceof Center.Empty empty) {
            json.writeStringField("reason", empty.reason().id());
        }
        if (proof.center() instanceof Center.Family family) {
            json.writeNumberField("familyDimension", family.dimension());
            enclosures("member", proof.point());
        }
        json.writeStringField("message", proof.message());
        if (proof.radius().isPresent()) {
            enclosures("enclosure", proof.point());
            enclosure("radius", proof.radius().get());
            forms("exact", proof.point());
            json.writeStringField("exactRadius", proof.radius().get().exact().orElse(null));
        }
        if (proof.witness().isPresent()) {
            witness(proof.witness().get());
        }
        if (proof.isProved()) {
            strings("assumes", proof.assumptions());
            strings("steps", proof.steps());
        }
        json.writeEndObject();
    }

    private void witness(Witness witness) throws IOException {
        json.writeObjectFieldStart("witness");
        unlessEmpty("multipliers", "exactMultipliers", witness.multipliers());
        unlessEmpty("normal", "exactNormal", witness.normal());
        enclosure("level", witness.level());
        json.writeStringField("exactLevel", witness.level().exact().orElse(null));
        unlessEmpty("candidate", "exactCandidate", witness.candidate());
        json.writeEndObject();
    }

    private void unlessEmpty(String name, String ofForms, List<ProvedNumber> numbers) throws IOException {
        if (!numbers.isEmpty()) {
            enclosures(name, numbers);
            forms(ofForms, numbers);
        }
    }

    private void enclosure(String name, ProvedNumber number) throws IOException {
        strings(name, ends(number));
    }

    static List<String> ends(ProvedNumber number) {
        return List.of(ComparisonTable.digits(number.low()), ComparisonTable.digits(number.high()));
    }

    private void enclosures(String name, List<ProvedNumber> numbers) throws IOException {
        json.writeArrayFieldStart(name);
        for (ProvedNumber number : numbers) {
            json.writeArray(ends(number).toArray(String[]::new), 0, 2);
        }
        json.writeEndArray();
    }

    /** Null for a number that has none, and for the whole list if none has one. */
    private void forms(String name, List<ProvedNumber> numbers) throws IOException {
        if (numbers.stream().allMatch(number -> number.exact().isEmpty())) {
            json.writeNullField(name);
            return;
        }
        json.writeArrayFieldStart(name);
        for (ProvedNumber number : numbers) {
            json.writeString(number.exact().orElse(null));
        }
        json.writeEndArray();
    }
}
