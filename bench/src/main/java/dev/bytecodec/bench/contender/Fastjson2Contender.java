package dev.bytecodec.bench.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONFactory;
import com.alibaba.fastjson2.JSONReader;
import com.alibaba.fastjson2.JSONWriter;

/**
 * fastjson2 with its generated readers and writers, and with the features that the type does not
 * use switched off, which takes their checks out of the generated code.
 */
final class Fastjson2Contender implements Contender {
  @Override
  public String name() {
    return "fastjson2";
  }

  @Override
  public <T> Binding<T> bind(Class<T> type) {
    JSONFactory.setDisableReferenceDetect(true);
    JSONFactory.setDisableArrayMapping(true);
    JSONFactory.setDisableAutoType(!type.isSealed());
    JSONFactory.setDisableJSONB(true);
    JSONFactory.setDisableSmartMatch(true);
    JSONReader.Context reading = JSONFactory.createReadContext();
    JSONWriter.Context writing = JSONFactory.createWriteContext(JSONWriter.Feature.WriteNulls);
    return new Binding<>(
        message -> JSON.parseObject(message, type, reading),
        value -> JSON.toJSONBytes(value, UTF_8, writing));
  }
}
