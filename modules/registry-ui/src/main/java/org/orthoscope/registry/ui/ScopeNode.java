package org.orthoscope.registry.ui;

import java.util.List;
import java.util.function.Function;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.PropertySupport;
import org.openide.nodes.Sheet;
import org.orthoscope.registry.ScopeField;

/** A scope in the explorer. Its properties are the fleet table's columns. */
final class ScopeNode extends AbstractNode {
    /** A column after the serial's. Rows sort by its values. */
    record Property(String name, int width, Function<FleetRow, Comparable<?>> value) {}

    static final List<Property> COLUMNS = List.of(
            new Property("State", 130, FleetRow::standing),
            new Property("Due", 105, FleetRow::dueDay),
            detail(ScopeField.MAKE, 100),
            detail(ScopeField.MODEL, 120),
            detail(ScopeField.KIND, 130),
            detail(ScopeField.LOCATION, 110),
            new Property("Calibrated for", 170, FleetRow::modes));

    private final FleetRow row;

    ScopeNode(FleetRow row) {
        super(Children.LEAF);
        this.row = row;
        setName(row.title());
    }

    FleetRow row() {
        return row;
    }

    @Override
    protected Sheet createSheet() {
        Sheet.Set set = Sheet.createPropertiesSet();
        for (Property column : COLUMNS) {
            var property = new PropertySupport.ReadOnly<Object>(column.name(), Object.class, column.name(), "") {
                @Override
                public Object getValue() {
                    return column.value().apply(row);
                }
            };
            property.setValue("suppressCustomEditor", true);
            set.put(property);
        }
        var sheet = new Sheet();
        sheet.put(set);
        return sheet;
    }

    private static Property detail(ScopeField field, int width) {
        return new Property(field.label(), width, row -> field.of(row.scope().details()));
    }
}
