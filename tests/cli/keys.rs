//! Keys and certificates as other tools write them, and a secret store that has lost its key.
#![cfg(unix)]

use crate::sandbox::Sandbox;

/// Runs the `openssl` line of the refusal's hint, from the file `OLD` to `NEW`.
fn follow_hint(sandbox: &Sandbox, line: &str) {
    let err = sandbox.exits(1, line).err;
    let hint = err.lines().find_map(|line| line.split_once(": openssl ")).unwrap_or_else(|| panic!("{err}")).1;
    let passwords = if hint.starts_with("pkcs8") { "-passin pass:pw -passout pass:pw" } else { "" };
    sandbox.shell(&format!("openssl {hint} {passwords}"));
}

#[test]
fn a_key_is_taken_or_its_hint_makes_one_that_is() {
    let sandbox = Sandbox::empty();
    let save = |file: &str| format!("PPUTIL_KEY_PASSWORD=pw key save {file} K --store file");
    sandbox.shell("openssl ecparam -name prime256v1 -genkey -noout -out ec; openssl pkcs12 -export -nocerts -inkey ec -passout pass:pw -out bare.pfx");
    sandbox.run(&save("bare.pfx"));
    for making in [
        "genrsa -traditional -out OLD 2560",
        "genpkey -algorithm RSA-PSS -out OLD",
        "ec -in ec -no_public -out OLD",
        "ec -in ec -conv_form compressed -out OLD",
        "pkcs8 -topk8 -v1 PBE-SHA1-3DES -in ec -passout pass:pw -out OLD",
        "pkcs8 -topk8 -v1 PBE-MD5-DES -provider legacy -provider default -in ec -passout pass:pw -out OLD",
    ] {
        sandbox.shell(&format!("rm -f NEW; openssl {making}"));
        follow_hint(&sandbox, &save("OLD"));
        sandbox.run(&save("NEW"));
    }
}

#[test]
fn a_certificate_that_could_verify_nothing_is_not_saved() {
    let (sandbox, save) = (Sandbox::new(), "-r prod cert save --for updates");
    sandbox.shell("openssl ecparam -name prime256v1 -genkey -noout | openssl ec -conv_form compressed -out OLD");
    sandbox.shell("openssl req -x509 -key OLD -subj /CN=c -out compressed.pem");
    follow_hint(&sandbox, &format!("{save} compressed.pem"));
    sandbox.shell("openssl req -x509 -key NEW -subj /CN=c -out good.pem");
    for form in ["PEM", "DER"] {
        sandbox.shell(&format!("openssl crl2pkcs7 -nocrl -certfile good.pem -outform {form} -out OLD"));
        follow_hint(&sandbox, &format!("{save} OLD"));
        sandbox.run(&format!("{save} NEW"));
    }
}

#[test]
fn a_lost_key_file_is_never_replaced_while_a_secret_needs_it() {
    let (sandbox, new) =
        (Sandbox::new(), |id: &str| format!("cert new --subject S -o {id}.pem --id {id} --store file"));
    sandbox.run(&new("ONE"));
    for change in ["rm home/secrets.key", "umask 077; head -c 32 /dev/urandom > home/secrets.key"] {
        sandbox.shell(change);
        sandbox.exits(1, &new("TWO")).mentions(&["secrets.key", "the key of ONE", "keep secrets.xml"]);
    }
    sandbox.run_all(&["key remove ONE", &new("TWO")]);
    sandbox.write("password", b"\xef\xe0\xf0\xee\xeb\xfc");
    sandbox.exits(1, "-r prod user add A --new-password-file password").mentions(&["UTF-8"]);
}
