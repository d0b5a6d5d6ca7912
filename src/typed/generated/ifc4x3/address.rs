// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcAddress` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAddress.htm).
    AnyIfcAddress "IfcAddress" from 1:
    0 IfcPostalAddress 1 IfcTelecomAddress
}

/// The entity `IfcPostalAddress`, a subtype of [`IfcAddress`](AnyIfcAddress). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPostalAddress.htm).
///
/// Its rules: `IfcAddress.WR1`, `IfcPostalAddress.WR1`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcPostalAddress {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAddress.Purpose`: an `IfcAddressTypeEnum`.
    pub purpose: Option<IfcAddressTypeEnum>,
    /// `IfcAddress.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcAddress.UserDefinedPurpose`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_purpose: Option<IfcLabel>,
    /// `IfcPostalAddress.InternalLocation`: an `IfcLabel`, which is text of at most 255 characters.
    pub internal_location: Option<IfcLabel>,
    /// `IfcPostalAddress.AddressLines`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    pub address_lines: Option<List<IfcLabel>>,
    /// `IfcPostalAddress.PostalBox`: an `IfcLabel`, which is text of at most 255 characters.
    pub postal_box: Option<IfcLabel>,
    /// `IfcPostalAddress.Town`: an `IfcLabel`, which is text of at most 255 characters.
    pub town: Option<IfcLabel>,
    /// `IfcPostalAddress.Region`: an `IfcLabel`, which is text of at most 255 characters.
    pub region: Option<IfcLabel>,
    /// `IfcPostalAddress.PostalCode`: an `IfcLabel`, which is text of at most 255 characters.
    pub postal_code: Option<IfcLabel>,
    /// `IfcPostalAddress.Country`: an `IfcLabel`, which is text of at most 255 characters.
    pub country: Option<IfcLabel>,
}

entity! {
    IfcPostalAddress 1:
    0 id "id" 1 purpose "Purpose" 2 description "Description" 3 user_defined_purpose "UserDefinedPurpose"
    4 internal_location "InternalLocation" 5 address_lines "AddressLines" 6 postal_box "PostalBox" 7 town "Town"
    8 region "Region" 9 postal_code "PostalCode" 10 country "Country"
}

impl IfcPostalAddress {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            purpose: None,
            description: None,
            user_defined_purpose: None,
            internal_location: None,
            address_lines: None,
            postal_box: None,
            town: None,
            region: None,
            postal_code: None,
            country: None,
        }
    }
}

/// The entity `IfcTelecomAddress`, a subtype of [`IfcAddress`](AnyIfcAddress). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTelecomAddress.htm).
///
/// Its rules: `IfcAddress.WR1`, `IfcTelecomAddress.MinimumDataProvided`.
#[derive(Default, Clone, Debug, PartialEq)]
pub struct IfcTelecomAddress {
    /// The XML id, by which a [`Link`] refers to it.
    pub id: Option<String>,
    /// `IfcAddress.Purpose`: an `IfcAddressTypeEnum`.
    pub purpose: Option<IfcAddressTypeEnum>,
    /// `IfcAddress.Description`: an `IfcText`, which is text.
    pub description: Option<IfcText>,
    /// `IfcAddress.UserDefinedPurpose`: an `IfcLabel`, which is text of at most 255 characters.
    pub user_defined_purpose: Option<IfcLabel>,
    /// `IfcTelecomAddress.TelephoneNumbers`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    pub telephone_numbers: Option<List<IfcLabel>>,
    /// `IfcTelecomAddress.FacsimileNumbers`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    pub facsimile_numbers: Option<List<IfcLabel>>,
    /// `IfcTelecomAddress.PagerNumber`: an `IfcLabel`, which is text of at most 255 characters.
    pub pager_number: Option<IfcLabel>,
    /// `IfcTelecomAddress.ElectronicMailAddresses`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    pub electronic_mail_addresses: Option<List<IfcLabel>>,
    /// `IfcTelecomAddress.WWWHomePageURL`: an `IfcURIReference`, which is text.
    pub www_home_page_url: Option<IfcURIReference>,
    /// `IfcTelecomAddress.MessagingIDs`: a list of 1 or more items, each an `IfcURIReference`, which is text.
    pub messaging_i_ds: Option<List<IfcURIReference>>,
}

entity! {
    IfcTelecomAddress 2:
    0 id "id" 1 purpose "Purpose" 2 description "Description" 3 user_defined_purpose "UserDefinedPurpose"
    4 telephone_numbers "TelephoneNumbers" 5 facsimile_numbers "FacsimileNumbers" 6 pager_number "PagerNumber"
    7 electronic_mail_addresses "ElectronicMailAddresses" 8 www_home_page_url "WWWHomePageURL"
    9 messaging_i_ds "MessagingIDs"
}

impl IfcTelecomAddress {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            purpose: None,
            description: None,
            user_defined_purpose: None,
            telephone_numbers: None,
            facsimile_numbers: None,
            pager_number: None,
            electronic_mail_addresses: None,
            www_home_page_url: None,
            messaging_i_ds: None,
        }
    }
}
