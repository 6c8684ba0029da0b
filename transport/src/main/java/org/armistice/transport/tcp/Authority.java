package org.armistice.transport.tcp;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemWriter;

/**
 * Issues one set of {@link Credential}s. Its key is never stored, so nobody can add to the set
 * afterwards.
 */
public final class Authority {
  /** Certificates begin this much earlier, for hosts whose clocks are behind. */
  private static final Duration BACKDATING = Duration.ofDays(1);

  private final SecureRandom random = new SecureRandom();
  private final Instant created;
  private final Duration lifetime;
  private final KeyPair keys;
  private final X500Name name;
  private final String certificate;

  public Authority(Instant created, Duration lifetime) throws IOException {
    this.created = created;
    this.lifetime = lifetime;
    keys = newKeys();
    name = subject("authority", "Armistice cell " + Long.toHexString(random.nextLong()));
    certificate =
        sign(
            describe(name, keys)
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(0))
                .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign)));
  }

  /** The authority's own certificate in PEM, for browsers and other clients to trust. */
  public String certificate() {
    return certificate;
  }

  /**
   * The text of a credential file. A coordinator's or a plant's can only answer calls, and any
   * other can only make them.
   *
   * @param hosts the names and addresses under which HTTP clients know the holder
   */
  public String issue(Identity holder, List<String> hosts) throws IOException {
    KeyPair own = newKeys();
    boolean serves = holder.role() == Role.COORDINATOR || holder.role() == Role.PLANT;
    KeyPurposeId purpose = serves ? KeyPurposeId.id_kp_serverAuth : KeyPurposeId.id_kp_clientAuth;
    X509v3CertificateBuilder draft =
        describe(subject(holder.role().name().toLowerCase(Locale.ROOT), holder.name()), own)
            .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
            .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature))
            .addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(purpose));
    if (!hosts.isEmpty()) {
      GeneralName[] names = hosts.stream().map(Authority::hostName).toArray(GeneralName[]::new);
      draft.addExtension(Extension.subjectAlternativeName, false, new GeneralNames(names));
    }
    return pem("PRIVATE KEY", own.getPrivate().getEncoded()) + sign(draft) + certificate;
  }

  @SuppressWarnings("JavaUtilDate") // Bouncy Castle takes nothing newer.
  private X509v3CertificateBuilder describe(X500Name subject, KeyPair holder) throws IOException {
    try {
      JcaX509ExtensionUtils ids = new JcaX509ExtensionUtils();
      return new JcaX509v3CertificateBuilder(
              name,
              new BigInteger(127, random),
              Date.from(created.minus(BACKDATING)),
              Date.from(created.plus(lifetime)),
              subject,
              holder.getPublic())
          .addExtension(
              Extension.subjectKeyIdentifier,
              false,
              ids.createSubjectKeyIdentifier(holder.getPublic()))
          .addExtension(
              Extension.authorityKeyIdentifier,
              false,
              ids.createAuthorityKeyIdentifier(keys.getPublic()));
    } catch (GeneralSecurityException failure) {
      throw new IOException("This Java cannot compute key identifiers.", failure);
    }
  }

  private String sign(X509v3CertificateBuilder draft) throws IOException {
    try {
      var signer = new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate());
      return pem("CERTIFICATE", draft.build(signer).getEncoded());
    } catch (OperatorCreationException failure) {
      throw new IOException("This Java cannot sign with ECDSA.", failure);
    }
  }

  private KeyPair newKeys() throws IOException {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(new ECGenParameterSpec("secp256r1"), random);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException failure) {
      throw new IOException("This Java cannot make P-256 keys.", failure);
    }
  }

  private static X500Name subject(String role, String holder) {
    return new X500NameBuilder()
        .addRDN(BCStyle.OU, new DERUTF8String(role))
        .addRDN(BCStyle.CN, new DERUTF8String(holder))
        .build();
  }

  private static GeneralName hostName(String host) {
    boolean numeric = NetUtil.isValidIpV4Address(host) || NetUtil.isValidIpV6Address(host);
    return new GeneralName(numeric ? GeneralName.iPAddress : GeneralName.dNSName, host);
  }

  private static String pem(String label, byte[] der) throws IOException {
    StringWriter text = new StringWriter();
    try (PemWriter out = new PemWriter(text)) {
      out.writeObject(new PemObject(label, der));
    }
    return text.toString();
  }
}
