package org.orthoscope.registry.ui;

import java.util.List;
import java.util.function.Function;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.nodes.PropertySupport;
import org.orthoscope.registry.ScopeField;

/** A scope in the explorer. Its properties are the fleet table's columns. */
final class ScopeNode extends AbstractNode {
    /** A column after the serial's. Rows sort by its values. */
    record Column(String name, int width, Function<FleetRow, Comparable<?>> value) {}

    static final List<Column> COLUMNS = List.of(
            new Column("State", 130, FleetRow::standing),
            new Column("Due", 105, FleetRow::dueDay),
            detail(ScopeField.MAKE, 100),
            detail(ScopeField.MODEL, 120),
            detail(ScopeField.KIND, 130),
            detail(ScopeField.LOCATION, 110),
            new Column("Calibrated for", 170, FleetRow::modes));

    private final FleetRow row;
    private final PropertySet properties = new PropertySet() {
        @Override
        public Node.Property<?>[] getProperties() {
            return COLUMNS.stream().map(ScopeNode.this::cell).toArray(Node.Property<?>[]::new);
        }
    };

    ScopeNode(FleetRow row) {
        super(Children.LEAF);
        this.row = row;
        setName(row.title());
    }

    FleetRow row() {
        return row;
    }

    /** Not a Sheet, whose listeners make sorting thousands of nodes slow. */
    @Override
    public PropertySet[] getPropertySets() {
        return new PropertySet[] {properties};
    }

    private Node.Property<?> cell(Column column) {
        return new PropertySupport.ReadOnly<Object>(column.name(), Object.class, null, null) {
            @Override
            public Object getValue() {
                return column.value().apply(row);
            }
        };
    }

    private static Column detail(ScopeField field, int width) {
        return new Column(field.label(), width, row -> field.of(row.scope().details()));
    }
}
