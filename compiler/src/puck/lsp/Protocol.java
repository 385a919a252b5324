package puck.lsp;

import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.EditorMessage;

/** Lets only those messages through that the protocol allows at the time, and words its errors. */
final class Protocol {
  private volatile boolean initialized;
  private volatile boolean shutDown;
  private @Nullable MessageConsumer output;

  boolean isShutDown() {
    return shutDown;
  }

  /** LSP4J calls this for each direction. */
  MessageConsumer guard(MessageConsumer consumer) {
    if (consumer instanceof RemoteEndpoint) {
      return message -> admit(message, consumer);
    }
    output = consumer;
    return consumer;
  }

  /** For what a handler throws at once. Faults in the work itself come from {@link Worker}. */
  static ResponseError describe(Throwable thrown) {
    if (thrown instanceof ResponseErrorException known) {
      return known.getResponseError();
    }
    if (thrown instanceof UnsupportedOperationException) {
      return error(ResponseErrorCode.MethodNotFound, EditorMessage.UNKNOWN_REQUEST);
    }
    Throwable cause = thrown.getCause();
    return cause != null
        ? describe(cause)
        : error(ResponseErrorCode.InvalidParams, EditorMessage.BAD_PARAMETERS);
  }

  private void admit(Message message, MessageConsumer server) {
    if (message instanceof RequestMessage request) {
      ResponseError refusal = refusal(request.getMethod());
      if (refusal != null) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(refusal);
        Objects.requireNonNull(output).consume(response);
        return;
      }
      initialized = true;
      shutDown = request.getMethod().equals("shutdown");
    }
    if (!(message instanceof NotificationMessage notice)
        || (initialized && !shutDown)
        || notice.getMethod().equals("exit")) {
      server.consume(message);
    }
  }

  private @Nullable ResponseError refusal(String method) {
    if (shutDown) {
      return error(ResponseErrorCode.InvalidRequest, EditorMessage.SHUT_DOWN);
    }
    if (method.equals("initialize") == initialized) {
      return initialized
          ? error(ResponseErrorCode.InvalidRequest, EditorMessage.INITIALIZED)
          : error(ResponseErrorCode.ServerNotInitialized, EditorMessage.NOT_INITIALIZED);
    }
    // LSP4J would answer these with null.
    return method.startsWith("$/")
        ? error(ResponseErrorCode.MethodNotFound, EditorMessage.UNKNOWN_REQUEST)
        : null;
  }

  private static ResponseError error(ResponseErrorCode code, EditorMessage message) {
    return new ResponseError(code, message.format(), null);
  }
}
