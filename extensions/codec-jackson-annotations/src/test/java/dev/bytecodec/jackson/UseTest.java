package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.bothRefuse;
import static dev.bytecodec.jackson.Peer.json;
import static dev.bytecodec.jackson.Peer.readsAlike;
import static dev.bytecodec.jackson.Peer.writesAlike;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.bytecodec.Codec;
import dev.bytecodec.Problem;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.WireType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Annotations on a property that speak of the class of its value. */
@SuppressWarnings("unused") // Members are used by reflection.
class UseTest {
  static class Team {
    public String name = "t";

    @JsonIgnoreProperties(value = "team", allowSetters = true)
    public List<Player> players = new ArrayList<>();
  }

  @JsonIgnoreProperties("secret")
  static class Player {
    public int number = 7;
    public String secret;

    @JsonIgnoreProperties({"players", "handler"})
    public Team team;
  }

  record Point(int x, int y) {}

  record Views(
      @JsonIgnoreProperties(ignoreUnknown = true) Point open,
      @JsonPropertyOrder({"y", "x"}) Point turned,
      Point plain) {}

  @Test
  void ignoresPropertiesForOneUse() {
    Team team = new Team();
    Player player = new Player();
    team.players.add(player);
    player.team = team;
    writesAlike(team, player, new Views(new Point(1, 2), new Point(3, 4), new Point(5, 6)));
    readsAlike(
        Team.class, "{'players':[{'secret':'s','team':{'name':'n','players':[{}],'handler':1}}]}");
    readsAlike(Views.class, "{'open':{'x':1,'y':2,'z':3}}", "{'plain':{'x':1,'y':2,'z':3}}");
  }

  interface Pet {}

  record Cat(int lives) implements Pet {}

  @JsonTypeName("dog")
  record Dog(String name) implements Pet {}

  record Home(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
          @JsonSubTypes({
            @JsonSubTypes.Type(value = Cat.class, name = "cat"),
            @JsonSubTypes.Type(Dog.class)
          })
          List<Pet> pets,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_OBJECT)
          @JsonSubTypes(@JsonSubTypes.Type(value = Cat.class, name = "c"))
          Object guest,
      @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
          @JsonSubTypes({@JsonSubTypes.Type(Cat.class), @JsonSubTypes.Type(Dog.class)})
          Pet stray,
      Cat plain) {}

  @Test
  void givesVariantsForOneUse() {
    writesAlike(new Home(List.of(new Cat(9), new Dog("d")), new Cat(1), new Dog("s"), new Cat(2)));
    bothRefuse(Home.class, "{'pets':[{'lives':1}]}", "{'guest':{'dog':{}}}");
  }

  record Bare(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind")
          @JsonSubTypes({
            @JsonSubTypes.Type(value = Cat.class, name = "1"),
            @JsonSubTypes.Type(Dog.class)
          })
          Pet pet,
      int size) {}

  enum Kind {
    CAT,
    DOG
  }

  static class Envelope<T> {
    public Kind kind;

    @JsonTypeInfo(
        use = JsonTypeInfo.Id.NAME,
        include = As.EXTERNAL_PROPERTY,
        property = "kind",
        visible = true,
        defaultImpl = Dog.class)
    @JsonSubTypes({
      @JsonSubTypes.Type(value = Cat.class, name = "CAT"),
      @JsonSubTypes.Type(value = Dog.class, name = "DOG")
    })
    public T payload;
  }

  static class Told {
    private final String kind;
    private final Pet pet;

    @JsonCreator
    Told(
        @JsonProperty("kind") String kind,
        @JsonProperty("pet")
            @JsonTypeInfo(
                use = JsonTypeInfo.Id.NAME,
                include = As.EXTERNAL_PROPERTY,
                property = "kind",
                visible = true)
            @JsonSubTypes(@JsonSubTypes.Type(Dog.class))
            Pet pet) {
      this.kind = kind;
      this.pet = pet;
    }

    public Pet getPet() {
      return pet;
    }
  }

  @Test
  void findsATagBesideTheValue() {
    Envelope<Pet> envelope = new Envelope<>();
    envelope.kind = Kind.CAT;
    writesAlike(envelope);
    envelope.payload = new Cat(3);
    writesAlike(envelope, new Told("dog", new Dog("d")));
    writesAlike(new Bare(new Cat(9), 1), new Bare(new Dog("d"), 2), new Bare(null, 3));
    readsAlike(Bare.class, "{'kind':1,'size':1,'pet':{'lives':2}}", "{'size':1}");
    readsAlike(Envelope.class, "{'payload':{'name':'n'}}", "{'payload':{'lives':1},'kind':'CAT'}");
    bothRefuse(Bare.class, "{'pet':{'lives':2},'size':1}", "{'kind':'x','pet':{},'size':1}");

    Codec<Bare> cbor = Peer.V2.cbor.get(Bare.class);
    assertThat(cbor.decode(cbor.encode(new Bare(new Cat(9), 1))))
        .isEqualTo(new Bare(new Cat(9), 1));
    assertThat(problems(Bare.class, "{'pet':{'lives':'x','y':1},'size':[],'kind':'1'}"))
        .containsExactlyInAnyOrder("$.pet.lives", "$.pet.y", "$.size");
    assertThat(problems(Bare.class, "{'pet':{},'size':[]}"))
        .containsExactlyInAnyOrder("$.kind", "$.size");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_ARRAY)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Leaf.class, name = "leaf"),
    @JsonSubTypes.Type(value = Fork.class, name = "2")
  })
  interface Tree {}

  record Leaf(int value) implements Tree {}

  record Fork(List<Tree> parts) implements Tree {}

  @Test
  void wrapsInAnArray() {
    Tree tree = new Fork(List.of(new Leaf(1), new Fork(List.of())));
    writesAlike(Tree.class, tree);
    writesAlike(new Leaf(2));
    readsAlike(Tree.class, "[2,{'parts':[null]}]");
    bothRefuse(Tree.class, "[]", "['x',{}]", "['leaf',{'value':1},1]", "{'value':1}");
    assertThat(Peer.V2.cbor.get(Tree.class).decode(Peer.V2.cbor.get(Tree.class).encode(tree)))
        .isEqualTo(tree);
    assertThat(problems(Tree.class, "['2',{'parts':[['leaf',{'value':[]}],['leaf'],['x',{}]]}]"))
        .containsExactly("$[1].parts[0][1].value", "$[1].parts[1]", "$[1].parts[2][0]");
  }

  /** Avro derives its schemas from this description, and stored data was written with those. */
  @Test
  void describesAUnionWithItsTagApartAsAnyValue() {
    assertThat(Peer.V2.registry.get(Tree.class).describe().root().kind())
        .isEqualTo(WireType.Kind.ANY);
    Description bare = Peer.V2.registry.get(Bare.class).describe();
    assertThat(bare.definitions()).containsOnlyKeys("Bare");
    assertThat(bare.definitions().get("Bare").fields())
        .filteredOn(field -> field.name().equals("pet"))
        .singleElement()
        .satisfies(field -> assertThat(field.type().kind()).isEqualTo(WireType.Kind.ANY));
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = As.EXISTING_PROPERTY,
      property = "op",
      visible = true,
      defaultImpl = Unknown.class)
  @JsonSubTypes(@JsonSubTypes.Type(value = Ping.class, name = "1"))
  interface Frame {}

  record Ping(Integer op, long at) implements Frame {}

  record Unknown(Integer op) implements Frame {}

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = As.EXTERNAL_PROPERTY,
      property = "ok",
      visible = true)
  @JsonSubTypes(@JsonSubTypes.Type(value = Fine.class, name = "true"))
  interface Reply {}

  record Fine(boolean ok) implements Reply {}

  @Test
  void readsTagsThatAreNoStrings() {
    writesAlike(Frame.class, new Ping(1, 5));
    readsAlike(Frame.class, "{'at':5,'op':1}", "{'op':9}", "{'op':null}");
    readsAlike(Reply.class, "{'ok':true}", "{'ok':'true'}");
    bothRefuse(Reply.class, "{'ok':false}", "{'ok':null}");
  }

  private static List<String> problems(Class<?> type, String text) {
    return Peer.V2.registry.get(type).tryDecode(json(text)).problems().stream()
        .map(Problem::path)
        .toList();
  }
}
