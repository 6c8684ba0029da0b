package org.armistice.transport.tcp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.netty.handler.ssl.ClientAuth;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslProvider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.Rdn;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;

/**
 * One holder's proof of who it is: a PEM file with its private key, its certificate, and the
 * certificate of the cell's authority, which is the only one that it trusts.
 *
 * <p>A certificate's subject holds the role as its OU and the name as its CN. Daemons check each
 * other by those, and not by host name, so a daemon can move to another host.
 */
public final class Credential {
  private static final int MAX_FILE_BYTES = 64 << 10;
  private static final String PROTOCOL = "TLSv1.3";

  private final Identity identity;
  private final SslContext server;
  private final SslContext client;

  private Credential(PrivateKey key, X509Certificate own, X509Certificate authority)
      throws SSLException {
    identity = identityOf(own);
    server =
        SslContextBuilder.forServer(key, own)
            .sslProvider(SslProvider.JDK)
            .protocols(PROTOCOL)
            .trustManager(authority)
            .clientAuth(ClientAuth.REQUIRE)
            .build();
    client =
        SslContextBuilder.forClient()
            .sslProvider(SslProvider.JDK)
            .protocols(PROTOCOL)
            .keyManager(key, own)
            .trustManager(authority)
            .endpointIdentificationAlgorithm(null)
            .build();
  }

  /** Where a holder's credential lies among those of its set. */
  public static Path fileIn(Path directory, Identity holder) {
    return directory.resolve(holder.fileName() + ".pem");
  }

  /** Reads a credential, or throws a message for the operator. */
  public static Credential read(Path file) throws IOException {
    if (Files.size(file) > MAX_FILE_BYTES || Files.isDirectory(file)) {
      throw notACredential(file);
    }
    String text = Files.readString(file, ISO_8859_1);
    try {
      List<byte[]> keys = blocks(text, "PRIVATE KEY");
      List<byte[]> certificates = blocks(text, "CERTIFICATE");
      if (keys.size() != 1 || certificates.size() != 2) {
        throw notACredential(file);
      }
      X509Certificate own = certificate(certificates.get(0));
      own.checkValidity();
      return new Credential(
          KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(keys.get(0))),
          own,
          certificate(certificates.get(1)));
    } catch (CertificateExpiredException | CertificateNotYetValidException outOfDate) {
      throw new IOException(
          "%s is not valid at this date (%s). Check the clock, or create new credentials."
              .formatted(file, outOfDate.getMessage()),
          outOfDate);
    } catch (GeneralSecurityException | SSLException | IllegalArgumentException unreadable) {
      throw notACredential(file);
    }
  }

  public Identity identity() {
    return identity;
  }

  /** For a server that lets in only the holders of this cell's credentials. */
  public SslContext serverContext() {
    return server;
  }

  /** Whose credential the other side of a session has shown. */
  public static Identity identityOf(SSLSession session) throws SSLPeerUnverifiedException {
    return identityOf((X509Certificate) session.getPeerCertificates()[0]);
  }

  SslHandler answering() {
    return handler(server);
  }

  SslHandler calling() {
    return handler(client);
  }

  private static SslHandler handler(SslContext context) {
    SslHandler handler = context.newHandler(Station.BUFFERS, Station.SLOW_WORK);
    handler.setCloseNotifyFlushTimeoutMillis(200);
    return handler;
  }

  private static Identity identityOf(X509Certificate certificate)
      throws SSLPeerUnverifiedException {
    try {
      Map<String, String> subject = new HashMap<>();
      for (Rdn part : new LdapName(certificate.getSubjectX500Principal().getName()).getRdns()) {
        subject.put(part.getType(), part.getValue().toString());
      }
      Role role = Role.valueOf(subject.getOrDefault("OU", "").toUpperCase(Locale.ROOT));
      return new Identity(role, subject.getOrDefault("CN", ""));
    } catch (InvalidNameException | IllegalArgumentException unknown) {
      throw new SSLPeerUnverifiedException("the certificate names no role");
    }
  }

  private static List<byte[]> blocks(String pem, String label) {
    return Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END")
        .matcher(pem)
        .results()
        .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
        .toList();
  }

  private static X509Certificate certificate(byte[] der) throws GeneralSecurityException {
    return (X509Certificate)
        CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der));
  }

  private static IOException notACredential(Path file) {
    return new IOException(file + " is not a credential that \"armistice credentials\" wrote.");
  }
}
