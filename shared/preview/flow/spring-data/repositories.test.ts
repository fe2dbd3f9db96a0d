import { expect, test } from "vitest";
import { playClass } from "../../player/testing/play";

const IMPORTS =
  `import org.springframework.data.domain.*; import org.springframework.data.domain.Page;
  import org.springframework.data.jpa.repository.JpaRepository; import org.springframework.data.jpa.repository.Query;`.replace(
    "\n",
    "",
  );

const classes = {
  Maker: `@Entity public class Maker { @Id @GeneratedValue Long id; String name;
    @OneToMany(mappedBy = "maker") List<Kite> kites = new ArrayList<>(); }`,
  Kite: `@Entity public class Kite { @Id @GeneratedValue Long id; String name; Integer span;
    @ManyToOne(cascade = CascadeType.PERSIST) Maker maker;
    Kite() {} Kite(String name, Integer span, Maker maker) { this.name = name; this.span = span; this.maker = maker; }
    public String toString() { return name; } }`,
  Kites: `${IMPORTS} public interface Kites extends JpaRepository<Kite, Long> {
    List<Kite> findByNameStartsWithIgnoreCase(String start);
    List<Kite> findBySpanBetweenOrSpanIsNullOrderByNameDesc(int from, int to);
    Optional<Kite> findFirstByMakerNameOrderBySpanDesc(String name);
    Kite findByMakerIsNotNull();
    Page<Kite> findByNameLike(String pattern, Pageable page);
    int countByNameNotIn(Collection<String> names);
    long deleteBySpanLessThan(int span);
    @Query("select k from Kite k") List<Kite> findByName(String name);
    default int total() { return findAll().size(); } }`,
};

/** Each step's text, after four kites have been saved. */
async function answers(steps: string[], files = {}) {
  const demo = await playClass(
    `${IMPORTS} @Route("demo") class Demo extends Div { Demo(Kites kites) {
      Maker maker = new Maker(); maker.name = "Ito";
      kites.saveAll(List.of(new Kite("Delta", 3, maker), new Kite("box", 1, null), new Kite("Diamond", 5, maker), new Kite("Sled", null, null)));
      ${steps.map((step) => `{ ${step.replace(/([^;]*)$/, `add(new Span("" + ($1)));`)} }`).join("\n")} } }`,
    { classes, files },
  );
  return { texts: demo.all("Span").map((span) => demo.text(span)), problems: demo.problems };
}

test("queries are derived from their names, with sorting and paging", async () => {
  const cases = {
    [`kites.findAll() + " " + kites.count() + kites.total()`]: "[Delta, box, Diamond, Sled] 44",
    [`kites.findById(3L).get() + " " + kites.existsById(9L)`]: "Diamond false",
    [`kites.findByNameStartsWithIgnoreCase("d")`]: "[Delta, Diamond]",
    [`kites.findBySpanBetweenOrSpanIsNullOrderByNameDesc(3, 4)`]: "[Sled, Delta]",
    [`kites.findFirstByMakerNameOrderBySpanDesc("Ito")`]: "Optional[Diamond]",
    [`kites.countByNameNotIn(List.of("box"))`]: "3",
    [`kites.findAll(Sort.by("span").descending())`]: "[Diamond, Delta, box, Sled]",
    [`Page<Kite> p = kites.findByNameLike("_%d", PageRequest.of(1, 1)); p.getContent() + " " + p.getTotalPages() + p.hasNext()`]:
      "[Sled] 2false",
    [`kites.findById(1L).get().maker.kites`]: "[Delta, Diamond]",
    [`kites.deleteBySpanLessThan(4) + " " + kites.findAll()`]: "2 [Diamond, Sled]",
  };
  expect(await answers(Object.keys(cases))).toEqual({ texts: Object.values(cases), problems: [] });
});

test("a change to an entity counts only once it is saved", async () => {
  const { texts } = await answers([
    `kites.findById(1L).get().name = "Lost"; kites.findById(1L).get()`,
    `Kite kite = kites.findById(1L).get(); kite.name = "Kept"; kites.save(kite); kites.findAll()`,
    `kites.deleteById(2L); kites.save(new Kite()).id`,
  ]);
  expect(texts).toEqual(["Delta", "[Kept, box, Diamond, Sled]", "5"]);
});

test("two rows for one result throw, as in Spring Data", async () => {
  expect((await answers([`kites.findByMakerIsNotNull()`])).problems.join()).toMatch(
    /IncorrectResultSize/,
  );
});

test("a query of its own is unknown, and so are rows that SQL fills", async () => {
  expect(await answers([`kites.findByName("box")`, `kites.count()`])).toMatchObject({
    texts: ["?", "4"],
    problems: [expect.stringMatching(/query of its own/)],
  });
  const filled = await answers([`kites.count()`], {
    "src/main/resources/data.sql": "INSERT INTO kite VALUES (1);",
  });
  expect([filled.texts, filled.problems[0]]).toEqual([
    ["?"],
    expect.stringMatching(/come from SQL/),
  ]);
});
