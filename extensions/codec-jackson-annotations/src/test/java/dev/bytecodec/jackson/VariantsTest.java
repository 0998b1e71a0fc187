package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.bothRefuse;
import static dev.bytecodec.jackson.Peer.json;
import static dev.bytecodec.jackson.Peer.readsAlike;
import static dev.bytecodec.jackson.Peer.writesAlike;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Types that are told apart by name or by deduction. */
class VariantsTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Card.class, name = "card"),
    @JsonSubTypes.Type(Transfer.class),
    @JsonSubTypes.Type(Cash.class),
    @JsonSubTypes.Type(value = Voucher.class, name = "voucher", names = "coupon"),
    @JsonSubTypes.Type(value = Both.class, name = "listed")
  })
  abstract static class Payment {
    public long cents = 1;
  }

  @JsonSubTypes(@JsonSubTypes.Type(value = DebitCard.class, name = "debit"))
  static class Card extends Payment {
    public String number = "4";
  }

  static class DebitCard extends Card {
    public String bank = "b";
  }

  @JsonTypeName("transfer")
  static class Transfer extends Payment {
    public Payment refund;
  }

  static class Cash extends Payment {}

  static class Voucher extends Payment {}

  @JsonTypeName("own")
  static class Both extends Payment {}

  record Basket(List<Payment> payments, Card card, Map<String, Payment> byName) {}

  @Test
  void aTagAmongTheProperties() {
    Transfer transfer = new Transfer();
    transfer.refund = new Cash();
    List<Payment> all = List.of(new Card(), new DebitCard(), transfer, new Cash(), new Voucher());
    writesAlike(new Basket(all, new DebitCard(), Map.of("a", new Card())));
    writesAlike(new DebitCard(), transfer, new Cash());
    readsAlike(
        Payment.class,
        "{'cents':2,'bank':'c','type':'debit'}",
        "{'type':'coupon'}",
        "{'type':'card','x':1}");
    bothRefuse(Payment.class, "{'cents':2}", "{'type':'gold'}");
    bothRefuse(Card.class, "{'number':'5'}", "{'type':'transfer'}");
  }

  @Test
  void whatJacksonCannotReadBackIsReadBack() {
    Codec<Payment> codec = Peer.V2.registry.get(Payment.class);
    assertThat(codec.encodeToString(new Both())).isEqualTo(Peer.V2.jacksonWrites(new Both()));
    assertThat(codec.decode(codec.encode(new Both()))).isInstanceOf(Both.class);
    readsAlike(Payment.class, "{'type':'listed'}");
    // Card's own list hides its name from Jackson.
    assertThat(Peer.V2.jacksonWrites(new Card())).contains("VariantsTest$Card");
    assertThat(Peer.V2.registry.get(Card.class).encodeToString(new Card())).contains("\"card\"");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = As.WRAPPER_OBJECT)
  @JsonSubTypes({
    @JsonSubTypes.Type(Move.class),
    @JsonSubTypes.Type(Stop.class),
    @JsonSubTypes.Type(Say.class)
  })
  sealed interface Command {}

  record Move(int x) implements Command {}

  record Stop() implements Command {}

  record Say(@JsonValue String text) implements Command {}

  record Script(List<Command> commands) {}

  @Test
  void aWrapper() {
    writesAlike(new Script(List.of(new Move(1), new Stop(), new Say("hi"))), new Move(2));
    bothRefuse(Command.class, "{}", "{'Jump':{}}", "'Stop'", "{'Stop':{},'Move':{}}");
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = As.EXISTING_PROPERTY,
      property = "kind",
      visible = true,
      defaultImpl = Unknown.class)
  @JsonSubTypes(@JsonSubTypes.Type(value = Created.class, name = "CREATED"))
  interface Event {}

  enum EventKind {
    CREATED
  }

  record Created(long id, EventKind kind) implements Event {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  record Unknown(String kind) implements Event {}

  @Test
  void anExistingPropertyAndADefault() {
    writesAlike(Event.class, new Created(1, EventKind.CREATED));
    writesAlike(Event.class, new Unknown("DELETED"));
    readsAlike(
        Event.class, "{'kind':'CREATED','id':2}", "{'id':2,'kind':'MOVED'}", "{'id':2}", "{}");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXISTING_PROPERTY, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Constant.class, name = "constant"),
    @JsonSubTypes.Type(value = Stored.class, name = "stored")
  })
  interface Hidden {}

  static class Constant implements Hidden {
    public int size = 1;

    public String getType() {
      return "constant";
    }
  }

  record Stored(String type, int size) implements Hidden {}

  @Test
  void anExistingPropertyThatIsNotVisible() {
    writesAlike(Hidden.class, new Constant());
    writesAlike(Hidden.class, new Stored("stored", 1));
  }

  /** As generators of OpenAPI models write it. */
  @JsonIgnoreProperties(value = "petType", allowSetters = true)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "petType", visible = true)
  @JsonSubTypes(@JsonSubTypes.Type(value = Dog.class, name = "Dog"))
  @JsonTypeName("Pet")
  static class Pet {
    private String petType;
    public String name = "n";

    @JsonProperty("petType")
    public String getPetType() {
      return petType;
    }

    public void setPetType(String petType) {
      this.petType = petType;
    }
  }

  @JsonTypeName("Dog")
  static class Dog extends Pet {
    public boolean barks;
  }

  @Test
  void aVisibleTag() {
    writesAlike(Pet.class, new Dog());
    writesAlike(new Pet(), new Dog());
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Twice.class)
  @JsonTypeName("twice")
  record Twice(String type, int size) {}

  @Test
  void aTagThatJacksonWritesTwiceIsWrittenOnce() {
    Codec<Twice> codec = Peer.V2.registry.get(Twice.class);
    Twice value = new Twice("twice", 1);
    assertThat(codec.encodeToString(value)).isEqualTo(json("{'type':'twice','size':1}"));
    assertThat(codec.decode(Peer.V2.jacksonWrites(value))).isEqualTo(value);
    assertThat(codec.decode(codec.encode(value))).isEqualTo(value);
    assertThatThrownBy(() -> codec.encode(new Twice("other", 1)))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("it is other, but the tag of Twice is twice");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, defaultImpl = Text.class)
  @JsonSubTypes(@JsonSubTypes.Type(value = Image.class, name = "image"))
  interface Block {}

  @JsonTypeName("text")
  record Text(String body) implements Block {}

  record Image(String url) implements Block {}

  @Test
  void aDefaultForAbsentAndUnknownTags() {
    writesAlike(Block.class, new Text("t"));
    readsAlike(
        Block.class,
        "{'body':'b'}",
        "{'@type':'video','body':'b'}",
        "{'@type':'image'}",
        "{'body':'b','x':1}");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  @JsonSubTypes({
    @JsonSubTypes.Type(Circle.class),
    @JsonSubTypes.Type(Box.class),
    @JsonSubTypes.Type(Cube.class),
    @JsonSubTypes.Type(Dot.class)
  })
  interface Shape {}

  record Circle(String colour, @JsonAlias("r") int radius) implements Shape {}

  record Box(String colour, int width, boolean flat) implements Shape {}

  record Cube(String colour, int width, int depth) implements Shape {}

  record Dot() implements Shape {}

  record Drawing(List<Shape> shapes) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION, defaultImpl = Success.class)
  @JsonSubTypes(@JsonSubTypes.Type(Failure.class))
  static class Success {
    public String id;
  }

  static class Failure extends Success {
    public String error;
  }

  @Test
  void deduction() {
    writesAlike(
        new Drawing(
            List.of(new Circle("c", 1), new Box("b", 1, true), new Cube("c", 1, 2), new Dot())),
        new Cube(null, 1, 2));
    readsAlike(Shape.class, "{'depth':1}", "{'colour':'c','r':2}", "{'x':1,'flat':true}", "{}");
    bothRefuse(Shape.class, "{'colour':'c'}", "{'width':1}", "{'x':1}", "[]");
    readsAlike(Success.class, "{'id':'1'}", "{'id':'1','error':'e'}", "{}");
    assertThat(
            Peer.V2
                .registry
                .get(Drawing.class)
                .tryDecode(json("{'shapes':[{'width':1},{'r':[]}]}"))
                .problems())
        .extracting(Problem::path)
        .containsExactly("$.shapes[0]", "$.shapes[1].r");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
  sealed interface Reply<T> {}

  @JsonTypeName("ok")
  record Ok<T>(T value) implements Reply<T> {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
  interface Plugin {}

  @JsonTypeName("audit")
  record Audit(int level) implements Plugin {}

  @Test
  void subtypesThatArePermittedOrRegistered() {
    assertThat(
            Peer.V2
                .registry
                .get(new TypeRef<Reply<Move>>() {})
                .decode(json("{'t':'ok','value':{'Move':{'x':1}}}")))
        .isEqualTo(new Ok<>(new Move(1)));
    CodecRegistry registry =
        Codecs.builder().dialect(Jackson.version2()).subtypes(Plugin.class, Audit.class).build();
    assertThat(registry.get(Plugin.class).decode(Peer.V2.jacksonWrites(new Audit(2))))
        .isEqualTo(new Audit(2));
  }
}
