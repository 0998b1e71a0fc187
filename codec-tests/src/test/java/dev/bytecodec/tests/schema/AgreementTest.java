package dev.bytecodec.tests.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The schema and the codec give the same verdict on good documents and on changed ones. */
class AgreementTest {
  private static final int DOCUMENTS = Integer.getInteger("documents", 400);
  private static final CodecRegistry PLAIN = Codecs.builder().build();
  private static final CodecRegistry RELAXED =
      Codecs.builder()
          .nullableByDefault()
          .ignoreCase()
          .lastWins()
          .coerceNulls("n/a")
          .coerceEmptyObjects()
          .build();

  record Example(Class<?> type, String documents, CodecRegistry registry) {
    Example(Class<?> type, String documents) {
      this(type, documents, PLAIN);
    }

    @Override
    public String toString() {
      return type.getSimpleName() + (registry == PLAIN ? "" : ", relaxed");
    }
  }

  static Stream<Example> examples() {
    return Stream.of(
        new Example(
            Model.Numbers.class,
            "{'b':1,'s':2,'i':3,'l':4,'d':0.5,'big':1e3,'exact':1.10,'flag':true}"),
        new Example(
            Model.Absent.class,
            "{'f':null}, {'a':'x','b':{'x':1,'y':2},'c':1,'d':'y','e':2,'f':'z','g':[1,null],'h':'disabled'}"),
        new Example(
            Model.Keys.class,
            "{'user_name':'a','mode':'fast','open':'?'}, {'n':'b','m':'A.B','shown':[],'secret':1}, {'nick':'hidden','mode':'Up'}, {'n':'a-b','m':'uP'}"),
        new Example(Model.Repeats.class, "{'a':1,'b':2}, {'b':1}"),
        new Example(
            Model.Caseless.class,
            "{'Kind':'a','Ab':1,'aB':true}, {'LABEL':'b','KIND':1,'q':2}, {'kind':'','KIND':1,'p':2}"),
        new Example(
            Model.Maps.class,
            "{'byId':{'1':'ON','2.0':'OFF'},'byState':{'ON':[1],'disabled':[]},'byFlag':{'true':['a','a']}}, {'byWrapped':{'7':{'x':1,'y':2}},'byNumber':{'0.5':true},'byUuid':{'123e4567-e89b-12d3-a456-426614174000':1}}"),
        new Example(Model.Row.class, "[1,null,{'x':1,'y':2}], [1,'b',{'x':1,'y':2},4]"),
        new Example(
            Model.Forest.class,
            "{'numbers':{'value':1,'children':[{'value':2,'children':[{'value':3}]}]},'words':{'value':'a'}}"),
        new Example(
            Model.Dynamic.class,
            "{'any':null,'raw':[1],'plain':1,'object':{},'array':[],'number':1,'string':'','text':'t','list':[null]}"),
        new Example(
            Model.Sloppy.class,
            "{'n':'5','d':'0.5','flag':'true','s':5,'points':{'x':1,'y':2},'map':{'a':true},'maybe':'n/a','array':{},'flags':[]}, {'n':5,'d':1,'flag':false,'s':'s','points':'','map':{},'array':['1',2],'flags':{'a':'false'}}"),
        new Example(
            Model.Bean.class, "{'id':1}, {'id':1,'name':'n','price':{'x':1,'y':2},'ref':3}"),
        new Example(
            Model.External.class,
            "{'Rgb':{'r':1}}, {'Colour':{'r':1}}, {'Hsv':[1,2]}, {'Grey':7}, 'Clear', {'Clear':null}, {'Clear':{}}"),
        new Example(
            Model.ExternalOpen.class,
            "{'one':{'X':1}}, 'NONE', 'new', {'new':[1]}, {'Unknown':1}, {'x':'One'}"),
        new Example(
            Model.ExternalOrText.class, "{'One':{'x':1}}, 'free', {'One':{'x':1,'y':'One'}}"),
        new Example(
            Model.Internal.class,
            "{'r':1}, {'r':1,'type':'round'}, {'type':'Group','parts':[{'type':'Circle','r':2},{'type':'new','z':1}]}"),
        new Example(
            Model.Versioned.class,
            "{'v':1,'x':1}, {'v':2.0,'x':'a'}, {'x':true}, {'v':3,'x':false}, 4"),
        new Example(Model.Outcome.class, "{'ok':true,'value':1}, {'OK':false,'Error':'e'}"),
        new Example(
            Model.Adjacent.class,
            "{'t':'Grey','c':7}, ['Grey',7], {'c':{'r':1},'t':'Rgb'}, {'t':'Clear'}, ['Clear'], {'t':'new','c':null}, ['new',1], [1,2,3]"),
        new Example(
            Model.AdjacentDefault.class,
            "{'c':7}, {'T':'grey','C':7}, ['CLEAR',null], {'t':'odd'}, {'t':'Clear'}"),
        new Example(Model.Reply.class, "{'id':1,'name':'a'}, {'error':'gone'}"),
        new Example(Model.Scalar.class, "1, null, [1,[null,2]]"),
        new Example(Model.Catching.class, "{'id':1}, {'id':1,'x':1,'y':2,'7':'seven'}"),
        new Example(
            Model.Mixed.class,
            "{'id':1,'ok':true,'value':1}, {'id':1,'ok':false,'error':'a','Grey':7}, {'id':1,'ok':true,'value':1,'Colour':{'r':1}}, {'id':1,'ok':true,'value':1,'Clear':{}}"),
        new Example(
            Model.Nested.class,
            "{'key':1}, {'key':1,'depth':2,'v':1,'x':3}, {'key':1,'id':1,'name':'a'}, {'key':1,'error':'e'}"),
        new Example(
            Model.Fallbacks.class,
            "{'id':1}, {'id':1,'r':2}, {'id':1,'type':'Group','parts':[]}, {'id':1,'x':true}, {'id':1,'v':1,'x':2}"),
        new Example(
            Model.Beside.class, "{'id':1}, {'id':1,'t':'Grey','c':7}, {'id':1,'t':'Clear'}"),
        new Example(
            Model.Forest.class,
            "{}, {'NUMBERS':{'value':null,'children':{'value':'2'}},'words':'n/a'}, {'words':{'value':5,'children':[null]}}",
            RELAXED));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void verdictsAgree(Example example) {
    Codec<?> codec = example.registry.get(example.type);
    Judge judge = new Judge(codec);
    List<Value> good = new ArrayList<>(Judge.json("[" + example.documents + "]").elements());
    for (Value document : good) {
      assertThat(codec.tryDecode(document.toString()).problems()).as("%s", document).isEmpty();
      assertThat(judge.accepts(document.toString())).as("%s", document).isTrue();
    }
    Mutator mutator = new Mutator(Long.getLong("seed", 1), good);
    List<Value> samples = List.copyOf(good);
    int refused = 0;
    for (int i = 0; i < DOCUMENTS; i++) {
      Value document = mutator.mutate(mutator.pick(i % 2 == 0 ? samples : good));
      Value changed = i % 4 == 0 ? mutator.mutate(document) : document;
      List<Problem> problems = codec.tryDecode(changed.toString()).problems();
      if (problems.stream().noneMatch(problem -> isBeyondSchemas(problem, changed))) {
        assertThat(judge.accepts(changed.toString()))
            .as(() -> changed + " with " + problems + " by " + codec.jsonSchema())
            .isEqualTo(problems.isEmpty());
      }
      if (problems.isEmpty()) {
        good.add(changed);
      } else {
        refused++;
      }
    }
    assertThat(refused)
        .as("both verdicts are common")
        .isBetween(DOCUMENTS / 50, DOCUMENTS - DOCUMENTS / 50);
  }

  /** A key that is repeated in another case, or a constant that is a key under both its names. */
  private static boolean isBeyondSchemas(Problem problem, Value document) {
    if (problem.variants().values().stream().anyMatch(inner -> isBeyondSchemas(inner, document))) {
      return true;
    }
    if (problem.kind() != Problem.Kind.DUPLICATE_FIELD) {
      return false;
    }
    Set<String> keys =
        document
            .at(problem.pointer().substring(0, problem.pointer().lastIndexOf('/')))
            .entries()
            .keySet();
    return keys.contains("disabled")
        || keys.stream().map(key -> key.toLowerCase(Locale.ROOT)).distinct().count() < keys.size();
  }
}
