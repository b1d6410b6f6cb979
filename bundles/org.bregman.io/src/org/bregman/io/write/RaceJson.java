package org.bregman.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.bregman.iterations.Distances;
import org.bregman.iterations.Run;
import org.bregman.model.files.Json;
import org.bregman.study.runs.MethodSweep;
import org.bregman.study.runs.Race;
import org.bregman.study.runs.RaceDetail;

/** A race as one line of JSON. */
public final class RaceJson extends JsonFields {
    private RaceJson(JsonGenerator json) {
        super(json);
    }

    public static void writeLine(Writer out, JsonHeading heading, Race race, RaceDetail detail) throws IOException {
        try (JsonGenerator json = Json.FACTORY.createGenerator(out)) {
            json.writeStartObject();
            heading.write(json);
            json.writeStringField("function", race.function().choice().id());
            json.writeObjectFieldStart("runs");
            for (Run run : race.runs()) {
                new RaceJson(json).run(race, run, detail);
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        out.write('\n');
    }

    static List<String> notes(Race race, Run run) {
        return Stream.concat(race.notes(run).stream(), race.function().doubt().stream())
                .toList();
    }

    private void run(Race race, Run run, RaceDetail detail) throws IOException {
        json.writeObjectFieldStart(run.method().id());
        json.writeStringField("status", run.status());
        json.writeNumberField("iterations", run.iterations());
        json.writeNumberField("projections", run.projections());
        numbers("point", run.point());
        if (detail.gradient()) {
            entries("gradient", run.gradient().orElseThrow());
        }
        measure("gap", "gapError", run.gap());
        measure("rate", "rateError", run.rate());
        if (run.power().isPresent()) {
            measure("power", "powerError", run.power());
        }
        if (run.order().isPresent()) {
            measure("order", "orderError", run.order());
        }
        if (race.distanceToProjection(run).isPresent()) {
            measure("distanceToProjection", "distanceError", race.distanceToProjection(run));
        }
        number("seconds", run.seconds());
        if (!run.message().isEmpty()) {
            json.writeStringField("message", run.message());
        }
        if (!notes(race, run).isEmpty()) {
            strings("notes", notes(race, run));
        }
        if (detail.hasDistances(run)) {
            json.writeObjectFieldStart("distances");
            json.writeStringField("z", run.distances().toTarget() ? "target" : "last");
            distances("fromIterate", run.distances().from(), detail.trace());
            distances("toIterate", run.distances().to(), detail.trace());
            json.writeEndObject();
        }
        if (detail.trace()) {
            json.writeArrayFieldStart("trace");
            for (Run.Iterate at : run.trace()) {
                json.writeStartObject();
                json.writeNumberField("iteration", at.iteration());
                json.writeNumberField("projections", at.projections());
                number("gap", at.gap());
                optional("point", at.point());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void measure(String name, String errorName, Optional<Run.Measure> measure) throws IOException {
        number(name, measure.map(Run.Measure::value).orElse(Double.NaN));
        number(errorName, measure.map(Run.Measure::error).orElse(Double.NaN));
    }

    /** Null if the distance is not finite. */
    private void distances(String name, List<Distances.Sample> samples, boolean all) throws IOException {
        if (samples.isEmpty()) {
            json.writeNullField(name);
            return;
        }
        OptionalInt rise = Distances.firstRise(samples);
        json.writeObjectFieldStart(name);
        json.writeBooleanField("onlyFell", rise.isEmpty());
        json.writeNumberField("iteratesSeen", samples.size());
        if (rise.isPresent()) {
            json.writeNumberField("firstRise", rise.getAsInt());
        }
        if (all) {
            json.writeFieldName("iterations");
            json.writeArray(
                    samples.stream().mapToInt(Distances.Sample::iteration).toArray(), 0, samples.size());
            numbers(
                    "values",
                    samples.stream().mapToDouble(Distances.Sample::value).toArray());
            numbers(
                    "errors",
                    samples.stream().mapToDouble(Distances.Sample::error).toArray());
        }
        json.writeEndObject();
    }

    /** A sweep as one line: for each method, the runs in the order of the values. */
    public static void writeLine(Writer out, JsonHeading heading, List<MethodSweep> sweeps) throws IOException {
        try (JsonGenerator json = Json.FACTORY.createGenerator(out)) {
            json.writeStartObject();
            heading.write(json);
            json.writeObjectFieldStart("sweeps");
            for (MethodSweep sweep : sweeps) {
                json.writeArrayFieldStart(sweep.method().id());
                for (MethodSweep.Trial trial : sweep.trials()) {
                    new RaceJson(json).trial(trial);
                }
                json.writeEndArray();
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        out.write('\n');
    }

    private void trial(MethodSweep.Trial trial) throws IOException {
        json.writeStartObject();
        number("value", trial.value());
        json.writeStringField("status", trial.tally().status());
        json.writeNumberField("iterations", trial.tally().iterations());
        json.writeNumberField("projections", trial.tally().projections());
        measure("gap", "gapError", trial.gap());
        number("seconds", trial.tally().seconds());
        if (!trial.message().isEmpty()) {
            json.writeStringField("message", trial.message());
        }
        json.writeEndObject();
    }
}
