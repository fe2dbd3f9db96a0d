package judged;

import com.vaadin.flow.component.*;
import com.vaadin.flow.component.accordion.Accordion;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.*;
import com.vaadin.flow.component.contextmenu.*;
import com.vaadin.flow.component.grid.*;
import com.vaadin.flow.component.grid.dataview.GridListDataView;
import com.vaadin.flow.component.grid.editor.Editor;
import com.vaadin.flow.component.html.*;
import com.vaadin.flow.component.listbox.*;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.shared.Tooltip;
import com.vaadin.flow.component.tabs.*;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.*;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.dom.*;

/** What a constructor alone does not give: parts of components, and components that hold something. */
public class Subjects extends Samples {
  public static Div aDiv() { return new Div(p(), text()); }
  public static TextField aField() { return new TextField("label", "value", "placeholder"); }
  public static Element element() { return watched(new Div(p())).getElement(); }
  public static Style style() { return watched(new Div()).getStyle().set("a", "1"); }
  public static ClassList classList() { return watched(new Div()).getClassNames(); }
  public static ThemeList themeList() { return watched(new Button()).getThemeNames(); }
  public static Tooltip tooltip() { return watched(new Button()).getTooltip(); }
  public static HorizontalLayout layout() { return new HorizontalLayout(p(), q()); }
  public static Tabs tabs() { return new Tabs(tabA(), tabB()); }
  public static MenuItem menuItem() { return watched(new ContextMenu()).addItem("m"); }
  public static MenuItem menuBarItem() { return watched(new MenuBar()).addItem("m"); }
  public static SubMenu subMenu() { return menuItem().getSubMenu(); }
  public static ComboBox<String> comboBox() { return new ComboBox<>("label", collection()); }
  public static MultiSelectComboBox<String> multiComboBox() { return new MultiSelectComboBox<>("label", collection()); }
  public static CheckboxGroup<String> checkboxGroup() { return new CheckboxGroup<>("label", collection()); }
  public static RadioButtonGroup<String> radioGroup() { return new RadioButtonGroup<>("label", collection()); }
  public static Select<String> select() { return filled(new Select<String>()); }
  public static ListBox<String> listBox() { return filled(new ListBox<String>()); }
  public static MultiSelectListBox<String> multiListBox() { return filled(new MultiSelectListBox<String>()); }
  public static Grid.Column<String> column() { return grid().getColumnByKey("a"); }
  public static GridListDataView<String> listView() { return grid().getListDataView(); }
  public static HeaderRow.HeaderCell headerCell() { return grid().appendHeaderRow().getCells().get(0); }
  public static Editor<String> editor() { return grid().getEditor(); }
  public static ListDataProvider<String> listProvider() { return provider(); }
  public static TreeData<String> treeData() { return new TreeData<String>().addRootItems("a", "d").addItem("a", "b c"); }
  public static Query<String, String> query() { return new Query<>(30, 20, null, null, "a"); }
  public static GridSingleSelectionModel<String> singleSelection() { return (GridSingleSelectionModel<String>) grid().getSelectionModel(); }
  public static GridMultiSelectionModel<String> multiSelection() { return (GridMultiSelectionModel<String>) grid().setSelectionMode(Grid.SelectionMode.MULTI); }
  public static GridSelectionModel<String> noSelection() { return grid().setSelectionMode(Grid.SelectionMode.NONE); }

  public static Grid<String> grid() {
    Grid<String> grid = filled(new Grid<String>());
    grid.addColumn(values()).setKey("a");
    return watched(grid);
  }

  public static TreeGrid<String> treeGrid() {
    TreeGrid<String> grid = new TreeGrid<>();
    grid.setTreeData(treeData());
    return grid;
  }

  public static TabSheet tabSheet() {
    TabSheet sheet = new TabSheet();
    sheet.add(tabA(), p());
    sheet.add(tabB(), new Div());
    return sheet;
  }

  public static Accordion accordion() {
    Accordion accordion = new Accordion();
    accordion.add("first", p());
    accordion.add(panel());
    return accordion;
  }

  private static <T extends HasListDataView<String, ?>> T filled(T component) {
    component.setItems(collection());
    return component;
  }
}
