package dev.bytecodec.spi;

import dev.bytecodec.internal.message.FailureAccess;
import java.util.Set;

/** Lends this package's own methods to {@code engine.Failures}, which makes it by reflection. */
final class FailureBridge implements FailureAccess<ReadFailure, DocumentPath> {
  @Override
  public String describe(ReadFailure failure, boolean withInput, boolean withHint) {
    return failure.describe(withInput, withHint);
  }

  @Override
  public String hint(ReadFailure failure) {
    return failure.hint();
  }

  @Override
  public DocumentPath path(ReadFailure failure, DocumentPath ofMark) {
    return failure.path(ofMark);
  }

  @Override
  public ReadFailure ownMessage(ReadFailure failure, String message) {
    return failure.ownMessage(message);
  }

  @Override
  public ReadFailure withCode(ReadFailure failure, String code) {
    return failure.withCode(code);
  }

  @Override
  public DocumentPath hidingKeysBut(DocumentPath path, Set<String> shown) {
    return path.hidingKeysBut(shown);
  }

  @Override
  public DocumentPath bounded(DocumentPath path) {
    return path.bounded();
  }
}
