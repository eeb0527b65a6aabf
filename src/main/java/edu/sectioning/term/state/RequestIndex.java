package edu.sectioning.term.state;

import edu.sectioning.domain.student.Request;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The open requests that the rules would allow, as far as they depend on the student alone: the seat may change, and the
 * group fits beside their other seats. So only a change to a student's own record changes their entries.
 */
public final class RequestIndex {
    private final Schedule schedule;
    private final Map<String, RequestGraph> graphs = new HashMap<>();
    private final Map<String, List<RequestGraph.Edge>> edgesByStudent = new HashMap<>();

    RequestIndex(Schedule schedule) {
        this.schedule = schedule;
    }

    /** It is empty if the module has never had such a request. */
    public Optional<RequestGraph> of(String module) {
        return Optional.ofNullable(graphs.get(module));
    }

    void put(StudentRecord record) {
        List<RequestGraph.Edge> edges = edgesOf(record);
        List<RequestGraph.Edge> old = edgesByStudent.getOrDefault(record.id(), List.of());
        if (edges.equals(old)) {
            return;
        }
        old.stream()
                .filter(edge -> !edges.contains(edge))
                .forEach(edge -> graph(edge).remove(edge));
        edges.stream()
                .filter(edge -> !old.contains(edge))
                .forEach(edge -> graph(edge).add(edge));
        edgesByStudent.compute(record.id(), (id, was) -> edges.isEmpty() ? null : edges);
    }

    void remove(String id) {
        edgesByStudent.getOrDefault(id, List.of()).forEach(edge -> graph(edge).remove(edge));
        edgesByStudent.remove(id);
    }

    private RequestGraph graph(RequestGraph.Edge edge) {
        return graphs.computeIfAbsent(
                edge.to().module(), module -> new RequestGraph(schedule.groups().of(module)));
    }

    private List<RequestGraph.Edge> edgesOf(StudentRecord record) {
        if (record.requests().isEmpty()) {
            return List.of();
        }
        Groups groups = schedule.groups();

        List<RequestGraph.Edge> edges = new ArrayList<>();
        for (Request request : record.requestsStillOpen(groups)) {
            Seat seat = Objects.requireNonNull(record.seat(request.module()));
            Group from = groups.get(request.module(), seat.group());
            if (schedule.rules().isFixed(from.subSlot().module(), seat)) {
                continue;
            }
            for (int rank = 0; rank < request.groups().size(); rank++) {
                Group to = groups.get(request.module(), request.groups().get(rank));
                if (schedule.rules()
                        .breachesInstead(record.student(), groups, List.of(to))
                        .isEmpty()) {
                    edges.add(new RequestGraph.Edge(request.madeAt(), record.id(), rank, from, to));
                }
            }
        }
        return edges;
    }
}
